// Adds answers to a line: as tokens where a line can hold them, and otherwise as variables or keys.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { arityOf } from '../description/value.js'
import { type Intent, intentOf, type Written, withPathsResolved, writeArgv } from '../line/index.js'
import { isSettingLeaf } from '../outline/leaf-kinds.js'
import { keysOf, variableOf } from '../outline/setting-names.js'
import { leavesOf, repetitionsIn } from '../outline/shape.js'
import type { Trace } from '../parse/index.js'
import { readsIn } from './needs.js'
import {
  canBeAskedFor,
  contextWith,
  errorsOf,
  identityByName,
  type SettingAnswer,
  type TracedLine,
} from './traced-line.js'

/** An answer as its leaf's variable and as its key, where the leaf has them. */
const settingsFor = (answer: Intent): ReadonlyArray<SettingAnswer> => {
  const { leaf, outline } = answer
  const variable = variableOf(leaf, outline)
  const [key] = keysOf(leaf, outline)
  return [
    ...(variable === undefined ? [] : [{ answer, place: { variable } }]),
    ...(key === undefined ? [] : [{ answer, place: { keys: [...outline.path.slice(1), ...key.split('.')] } }]),
  ]
}

/** A variable can't be empty, or hold a word with a blank among other words, so keys are tried next. */
const waysToSet = (answers: ReadonlyArray<Intent>): ReadonlyArray<ReadonlyArray<SettingAnswer>> => {
  const places = answers.map(settingsFor)
  const asVariables = places.flatMap((each) => each.slice(0, 1))
  return places.some(({ length }) => length > 1)
    ? [asVariables, places.flatMap((each) => each.slice(-1))]
    : [asVariables]
}

/** As people type it, with a blank before a value. But an attached value ends an option that could take more. */
const asTyped = (answer: Intent): Intent => {
  const { node } = answer.leaf
  return { ...answer, spelling: { isDetached: 'reader' in node && arityOf(node.reader)[1] <= 1 } }
}

/** A subcommand that has just been chosen is empty, so with `helpOnEmpty` the parse stops at its help for the moment. */
const mayYetBeMended = (traced: Trace<unknown>): boolean =>
  errorsOf(traced)?.every((error) => canBeAskedFor(error) || error._tag === 'Rejected') ??
  traced.entries.some(({ outline }) => outline.command.info.helpOnEmpty)

type Attempt<A> = Written<A> & TracedLine<A>

const isForSetting = ({ leaf }: Intent): boolean => isSettingLeaf(leaf)

/** Only one value can be attached to an option's name, so no line can hold values such as `-a` and `-b` together. */
const mayNeedSetting = (answer: Intent): boolean =>
  isForSetting(answer) || (answer.leaf.names.length > 0 && answer.words.length > 1)

/** The best line for each way to give the answers, the most natural way first. */
function* attemptsWith<A>(
  answers: ReadonlyArray<Intent>,
  start: TracedLine<A>,
  command: Command<A>,
  context: Context,
): Iterable<Attempt<A>> {
  for (const isSet of answers.some(mayNeedSetting) ? [isForSetting, mayNeedSetting] : [isForSetting]) {
    const intents = answers.map((answer) =>
      isSet(answer) ? { ...answer, spelling: { isImplied: true } } : asTyped(answer),
    )
    const request = { command, intents, start, keepsOrder: true, identityOf: identityByName, excuses: mayYetBeMended }
    for (const added of waysToSet(answers.filter(isSet))) {
      const settings = [...start.settings, ...added]
      yield { ...writeArgv({ ...request, context: contextWith(context, settings) }), settings }
    }
  }
}

/** The first attempt that loses nothing and is sound, or else the first that loses nothing. */
const bestAttemptOf = <A>(attempts: Iterable<Attempt<A>>): Attempt<A> | undefined => {
  let faulty: Attempt<A> | undefined
  for (const attempt of attempts) {
    if (attempt.lost.length > 0) continue
    if (attempt.isSound) return attempt
    faulty ??= attempt
  }
  return faulty
}

/** What variables and configs gave to the repetitions that these answers are in. */
const settingsBeside = (
  answers: ReadonlyArray<Intent>,
  { entries }: Trace<unknown>,
  context: Context,
): ReadonlyArray<Intent> => {
  const outermostOf = ({ outline, leaf }: Intent) => repetitionsIn(outline.shape).get(leaf)?.[0]
  const repeated = new Set(
    answers.flatMap((answer) => (isForSetting(answer) ? [] : (outermostOf(answer) ?? []))).flatMap(leavesOf),
  )
  return readsIn(entries)
    .filter(({ leaf, source }) => repeated.has(leaf) && source._tag !== 'Argv' && !isSettingLeaf(leaf))
    .map((read) => intentOf(withPathsResolved(read, context)))
}

/**
 * The line with these answers added, such that each is read by its leaf and all that was there keeps its meaning. It may
 * still lack things, or break a rule across values. It has another fault only if every such line does, and it is
 * `undefined` if there is none.
 */
export const withAnswers = <A>(
  answers: ReadonlyArray<Intent>,
  line: TracedLine<A>,
  command: Command<A>,
  context: Context,
): TracedLine<A> | undefined => {
  const added = (intents: ReadonlyArray<Intent>, start: TracedLine<A>) =>
    bestAttemptOf(attemptsWith(intents, start, command, context))
  // A repetition takes all its rounds from one source, so its settings are typed before an answer is.
  const beside = settingsBeside(answers, line, context)
  const start = beside.length > 0 ? added(beside, line) : line
  return start && added(answers, start)
}
