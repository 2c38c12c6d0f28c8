// What a part of a command has so far, on a line that need not parse.
//
// The part may be any parser that is made of the command's leaves. So the line is evaluated once, to learn what each leaf
// got, and the part is then evaluated like a command of its own, with only that.

import { none, type Option, some } from 'fp-ts/lib/Option.js'
import { type Command, command } from '../../description/command.js'
import type { Context } from '../../description/context.js'
import type { LeafNode, Parser } from '../../description/tree.js'
import type { LineSoFar } from '../../description/value.js'
import { type Leaf, repetitionsIn } from '../../outline/shape.js'
import { castTo } from '../../support/cast.js'
import { inputOf } from '../divide/index.js'
import type { Visit } from '../evaluate/attempt.js'
import { evaluate, evaluateRoot, FAILED } from '../evaluate/index.js'
import type { Evaluation, Scope } from '../evaluate/scope.js'
import { owns, planOf } from '../plan/index.js'
import type { Plan } from '../plan/plan.js'
import type { Target } from '../plan/step.js'
import { scanArgv, segmentOf, tokenIndexOf, typedIn, valuesOf, wordsAt } from '../scan/index.js'
import type { Given, Occurrence } from '../scan/occurrence.js'
import { tracedEvaluationOf } from '../segments/index.js'

/** Stands for the positional that is being typed, so that the words before it are shared out as they will be. */
export const WORD_TO_COME = '\uffff'

/** What one of a command's leaves got, in one round of the repetitions that are around the part. */
interface Share {
  readonly scope: Scope
  readonly leaf: Leaf
  readonly given: Given
  /** The indexes of its words' tokens. */
  readonly words: ReadonlyArray<number>
}

const childrenHolding = ({ children }: Visit, target: Target): ReadonlyArray<Visit> =>
  children.filter(({ step }) => owns(step, target))

/** The visits of the rounds that stand this many repetitions down, on the way to a leaf. */
const roundsBelow = (visit: Visit, target: Target, levels: number): ReadonlyArray<Visit> =>
  levels <= 0
    ? [visit]
    : childrenHolding(visit, target).flatMap((child) =>
        roundsBelow(child, target, visit.step.tag === 'Repeat' ? levels - 1 : levels),
      )

const wordsTakenBy = (visit: Visit, target: Target): ReadonlyArray<number> => {
  if (visit.step.tag === 'Leaf') return visit.input.from < visit.input.to ? [visit.input.from] : []
  return childrenHolding(visit, target).flatMap((child) => wordsTakenBy(child, target))
}

const numbersOf = (node: LeafNode, { outline }: Plan): ReadonlyArray<number> =>
  outline.leaves.flatMap((leaf, number) => (leaf.node === node ? [number] : []))

const depthOf = (leaf: Leaf, { outline }: Plan): number => repetitionsIn(outline.shape).get(leaf)?.length ?? 0

const settingsForNextRound = (number: number, { segment }: Scope): Given =>
  segment.settings.flatMap(({ setting, ...each }) =>
    each.target.leaves.includes(number) && setting?.roundsAwaited && !setting.rounds
      ? [{ ...each, setting: { ...setting, roundsAwaited: 0 } }]
      : [],
  )

/** All the shares of one command that could be meant by a leaf of the part. */
const sharesIn = ({ scope, log }: Evaluation, own: Leaf, part: Plan): ReadonlyArray<Share> => {
  const { plan, words } = scope.segment
  // One parser may stand in several places. If the part has as many as the command, they are the same places.
  const twins = part.outline.leaves.filter(({ node }) => node === own.node)
  const all = numbersOf(own.node, plan)
  const numbers = all.length === twins.length ? all.filter((_, nth) => twins[nth] === own) : all
  return numbers.flatMap((number): ReadonlyArray<Share> => {
    const leaf = castTo<Leaf>(plan.outline.leaves[number])
    const target = { leaves: [number] }
    const rounds = log.visits.flatMap((root) => roundsBelow(root, target, depthOf(leaf, plan) - depthOf(own, part)))
    // A `setting` that waits for a round has a value already.
    if (rounds.length === 0) return [{ scope, leaf, given: settingsForNextRound(number, scope), words: [] }]
    return rounds.map((round) => ({
      scope,
      leaf,
      given: round.input.given.filter((each) => each.target.leaves.includes(number)),
      words: wordsTakenBy(round, target).map((nth) => tokenIndexOf(words, nth)),
    }))
  })
}

/** A leaf may be in several commands or rounds. The share that counts is the last one typed, or else the last one set. */
const latestOf = (shares: ReadonlyArray<Share>): Share | undefined =>
  shares.findLast(({ given, words }) => words.length + typedIn(given).length > 0) ??
  shares.findLast(({ given }) => given.length > 0) ??
  shares.at(-1)

/** The occurrences of the part's leaves, in the order that evaluation expects, with the part's numbers for those leaves. */
const givenToPart = (shares: ReadonlyArray<Share | undefined>, line: ReadonlyArray<Evaluation>): Given => {
  const targets = new Map<Target, Target & { readonly leaves: number[] }>()
  const chosen = new Set<Occurrence>()
  for (const [number, share] of shares.entries()) {
    for (const each of share?.given ?? []) {
      const target = targets.get(each.target) ?? { ...each.target, leaves: [] }
      targets.set(each.target, target)
      if (target.leaves.at(-1) !== number) target.leaves.push(number)
      chosen.add(each)
    }
  }
  const typed = line.flatMap(({ scope }) => scope.segment.given.filter((each) => chosen.has(each)))
  const settings = [...chosen].filter(({ setting }) => setting)
  return [...typed.sort((a, b) => a.at - b.at), ...settings].map((each) =>
    renumbered(each, castTo(targets.get(each.target))),
  )
}

/** An occurrence with another target. The items of a list get it too. */
const renumbered = (each: Occurrence, target: Target): Occurrence => {
  const items = each.setting?.rounds
  if (!each.setting || !items) return { ...each, target }
  const rounds = (): ReadonlyArray<Occurrence | undefined> =>
    Array.from(items(), (item) => item && renumbered(item, target))
  return { ...each, target, setting: { ...each.setting, rounds } }
}

/** A scope in which each leaf of the part that reads from its command's scope finds what it did there. */
const scopeOfPart = (
  plan: Plan,
  shares: ReadonlyArray<Share | undefined>,
  words: number[],
  { tokens }: Scope,
): Scope => {
  const scopeWith = (tag: LeafNode['_tag']): Scope | undefined =>
    shares.findLast((share) => share?.leaf.node._tag === tag)?.scope
  const configFiles = plan.outline.leaves.flatMap((own, number) => {
    const share = shares[number]
    const files = share?.scope.configFiles?.get(share.leaf)
    return files === undefined ? [] : [[own, files] as const]
  })
  const { irregularities } = scopeWith('Argument')?.segment ?? {}
  return {
    segment: { ...segmentOf(plan, undefined, 0, false), words: wordsAt(words), irregularities },
    tokens,
    configFiles: new Map(configFiles),
    below: scopeWith('Subcommands')?.below,
    leftovers: scopeWith('Unrecognized')?.leftovers.filter((word) => word !== WORD_TO_COME) ?? [],
    isTraced: false,
  }
}

/** The evaluations of a command and of each subcommand below it. */
const evaluationsFrom = (evaluation: Evaluation): ReadonlyArray<Evaluation> =>
  evaluation.scope.below ? [evaluation, ...evaluationsFrom(evaluation.scope.below)] : [evaluation]

/** The value of a part, given the traced evaluation of its line. There is none if the part's own input is short or bad. */
const valueSoFar = <A>(parser: Parser<A>, root: Evaluation): Option<A> => {
  const { tokens } = root.scope
  const line = evaluationsFrom(root)
  const part = planOf(command('part', parser, { addHelp: false }))
  const { leaves } = part.outline
  const shares = leaves.map((own) => latestOf(line.flatMap((each) => sharesIn(each, own, part))))

  const isToCome = (at: number): boolean => tokens.list[at] === WORD_TO_COME
  const awaitsItsWord = ({ notes }: Leaf, number: number): boolean =>
    !notes.relaxed && shares[number]?.words.length === 1 && shares[number].words.every(isToCome)
  // Without this, an earlier word would be dealt to a required positional in place of the one that is being typed.
  if (leaves.some(awaitsItsWord)) return none

  const words = [...new Set(shares.flatMap((share) => share?.words ?? []))].filter((at) => !isToCome(at))
  const given = givenToPart(shares, line).filter((each) => !valuesOf(each, tokens).includes(WORD_TO_COME))
  const input = inputOf(given, 0, words.length)
  const scope = scopeOfPart(
    part,
    shares,
    words.sort((a, b) => a - b),
    root.scope,
  )
  // Dropping a round can change which branch wins, so that is done only for input that a parse would refuse.
  const whole = evaluateRoot(part.root, input, scope).value
  const value =
    whole === FAILED ? evaluate(part.root, input, { ...scope, excusesLacks: true, dropsBadRounds: true }).value : whole
  return value === FAILED ? none : some(castTo<A>(value))
}

/** What a look-up may know. The line is read only if it asks, since that may read config files. */
export const lineSoFar = (root: Command<unknown>, argv: ReadonlyArray<string>, context: Context): LineSoFar => {
  let evaluation: Evaluation | undefined
  const given = <A>(parser: Parser<A>): Option<A> => {
    evaluation ??= tracedEvaluationOf(scanArgv(planOf(root), argv, context))
    return evaluation ? valueSoFar(parser, evaluation) : none
  }
  return { given, context }
}
