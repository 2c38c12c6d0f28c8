// Walks a part of a parser that got nothing, and asks for the least that it needs.

import type { SubcommandsNode } from '../description/tree.js'
import { arityOf, itemAt, type Value, type Values } from '../description/value.js'
import { expand, metavarOf, progOf } from '../help/index.js'
import type { Intent } from '../line/index.js'
import { isSettingLeaf, kindOf } from '../outline/leaf-kinds.js'
import { needsInput } from '../outline/needs-input.js'
import { isSecret } from '../outline/secrecy.js'
import { type Leaf, leavesOf, type Repeat, type Shape } from '../outline/shape.js'
import { QUOTES_ONLY } from '../shell/syntaxes.js'
import { argumentsOfLine } from '../shell/words.js'
import { type Conversation, Ended, type Topic } from './conversation.js'
import { isNamedIn, type Need, type Position } from './needs.js'
import { errorLinesOf, isVisible, menuTextOf, refusalOf, soleWordOf, topicOf } from './wording.js'

interface Interview extends Position {
  readonly conversation: Conversation
  /** The user picked this part from a menu, so a flag or a fixed word in it needs no question of its own. */
  readonly wasPicked: boolean
  /** The names of the options that this part has been given already. */
  readonly given: ReadonlySet<string> | undefined
}

/** Asks until the reader accepts a word. */
const askWord = async (leaf: Leaf, reader: Value<unknown>, topic: Topic, interview: Interview): Promise<string> => {
  const { conversation, outline, wasPicked } = interview
  const isMasked = isSecret(leaf)
  const choices = isMasked ? undefined : reader.choices?.map((choice) => [choice, choice.value] as const)
  for (let fixed = wasPicked && !isMasked ? soleWordOf(reader) : undefined; ; fixed = undefined) {
    const word = fixed ?? (await (choices ? conversation.menu(topic, choices) : conversation.text(topic, isMasked)))
    const error = refusalOf(word, reader, leaf, outline, conversation)
    if (error === undefined) return word
    conversation.complain(error)
  }
}

/** Asks for the words of `V.rest` or `V.until`, which are usually a command, as one line with a shell's quotes. */
const askLine = async (leaf: Leaf, { conversation, outline }: Interview): Promise<ReadonlyArray<string>> => {
  for (;;) {
    const line = await conversation.text(topicOf(leaf, outline, conversation), isSecret(leaf))
    const words = argumentsOfLine(line, QUOTES_ONLY)
    if (words._tag === 'Right') return words.right
    const reason = conversation.plain.messages.answerUnclosedQuote
    conversation.complain(errorLinesOf([{ _tag: 'Rejected', reason, path: outline.path }], outline, conversation))
  }
}

const askWords = async (
  leaf: Leaf,
  reader: Value<unknown> | Values<unknown>,
  interview: Interview,
): Promise<ReadonlyArray<string>> => {
  if (reader._tag === 'Values' && (reader.nargs === '...' || reader.terminator !== undefined))
    return askLine(leaf, interview)
  const { conversation, outline } = interview
  const { askAnother, askAnyValue } = conversation.plain.messages
  const topic = topicOf(leaf, outline, conversation)
  const [min, max] = arityOf(reader)
  const most = leaf.node.info.equalsOnly ? Math.min(max, 1) : max
  const words: string[] = []
  const wantsMore = (): Promise<boolean> =>
    conversation.yesNo(
      words.length === 0 ? { ...topic, name: askAnyValue(topic.name) } : { name: askAnother(topic.name), help: '' },
    )
  while (words.length < min || (words.length < most && (await wantsMore()))) {
    const item = itemAt(reader, words.length)
    if (item === undefined) break
    const name =
      min > 1 ? `${topic.name} ${metavarOf(leaf, outline, words.length)} (${words.length + 1}/${min})` : topic.name
    words.push(await askWord(leaf, item, { ...topic, name }, interview))
  }
  return words
}

const askCommand = (
  leaf: Leaf,
  { commands }: SubcommandsNode,
  { conversation, outline }: Interview,
): Promise<string> => {
  const prog = progOf(outline)
  const items = commands
    .filter(({ info }) => !info.hidden && !leaf.notes.hidden)
    .map(
      ({ name, info }) =>
        [{ value: name, description: info.help && expand(info.help, { prog: () => prog }) }, name] as const,
    )
  const name = conversation.plain.messages.askCommand(outline.path.join(' '))
  return conversation.menu({ ...topicOf(leaf, outline, conversation), name }, items)
}

const askLeaf = async (leaf: Leaf, interview: Interview): Promise<Intent> => {
  const { conversation, outline, rounds, wasPicked } = interview
  const { node } = leaf
  const answer = { leaf, outline, rounds }
  const topic = topicOf(leaf, outline, conversation)
  if ('reader' in node) return { ...answer, words: await askWords(leaf, node.reader, interview) }
  if (node._tag === 'Subcommands') return { ...answer, words: [await askCommand(leaf, node, interview)] }
  if (node._tag === 'Rest') return { ...answer, words: await askLine(leaf, interview) }
  if (kindOf(leaf).hasNegatives) return { ...answer, words: [(await conversation.yesNo(topic)) ? '1' : '0'] }
  // A required flag, such as `--yes`, has no other value. To decline it is to leave the line as it was.
  if (wasPicked || (await conversation.yesNo(topic))) return { ...answer, words: ['1'] }
  throw new Ended()
}

const askOneOf = async (shapes: ReadonlyArray<Shape>, interview: Interview): Promise<ReadonlyArray<Intent>> => {
  const { conversation, outline } = interview
  const offered = shapes.filter(isVisible)
  if (offered.length === 1 && offered[0]) return askShape(offered[0], interview)
  const items = offered.map((shape) => {
    const helps = leavesOf(shape).map((leaf) => (leaf.notes.hidden ? '' : topicOf(leaf, outline, conversation).help))
    return [{ value: menuTextOf(shape, outline), description: helps.find((help) => help !== '') }, shape] as const
  })
  const picked = await conversation.menu({ name: conversation.plain.messages.askBranch, help: '' }, items)
  return askShape(picked, { ...interview, wasPicked: true })
}

const askRounds = async (repetition: Repeat, found: number, interview: Interview): Promise<ReadonlyArray<Intent>> => {
  const { conversation, outline, rounds, wasPicked } = interview
  const { inner, min, max, lastWins } = repetition
  const leaves = leavesOf(inner)
  // More than the fewest rounds are offered only for a list that the line has not begun, and that a line can hold.
  const isOpenEnded = found === 0 && !lastWins && !leaves.some(isSettingLeaf)
  const what =
    leaves.length === 1 && leaves[0] ? topicOf(leaves[0], outline, conversation).name : menuTextOf(inner, outline)
  const wantsMore = (): Promise<boolean> =>
    conversation.yesNo({ name: conversation.plain.messages.askAnother(what), help: '' })
  const answers: Intent[] = []
  for (
    let round = found;
    round < Math.max(min, found + 1) || (isOpenEnded && round < max && (await wantsMore()));
    round++
  ) {
    const next = { ...interview, rounds: [...rounds, round], wasPicked: wasPicked || round >= Math.max(min, 1) }
    for (const answer of await askShape(inner, next)) answers.push(answer)
  }
  return answers
}

/** Asks for something to give a shape, even if it could do with nothing: a round of a repetition can't be empty. */
const askShape = async (shape: Shape, interview: Interview): Promise<ReadonlyArray<Intent>> => {
  switch (shape._tag) {
    case 'Leaf':
      return [await askLeaf(shape, interview)]
    case 'Choice':
      return askOneOf(shape.branches, interview)
    case 'Repeat':
      return askRounds(shape, 0, interview)
    case 'Product': {
      if (!needsInput(shape)) return askOneOf(shape.parts, interview)
      const answers: Intent[] = []
      for (const part of shape.parts.filter((each) => needsInput(each, isNamedIn(interview.given))))
        for (const answer of await askShape(part, interview)) answers.push(answer)
      return answers
    }
    default:
      return askShape(shape.inner, interview)
  }
}

/** Asks for what meets a need, in written order. Each word has passed its reader. */
export const askFor = (
  { shape, found, undecided, outline, rounds }: Need,
  conversation: Conversation,
): Promise<ReadonlyArray<Intent>> => {
  const interview = { conversation, outline, rounds, wasPicked: false, given: undecided?.given }
  if (undecided) return askOneOf(undecided.branches, interview)
  return shape._tag === 'Repeat' ? askRounds(shape, found, interview) : askShape(shape, interview)
}
