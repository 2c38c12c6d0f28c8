// Takes one segment, and those of the subcommands below it, through the sources, settling and evaluation.

import type { ParseError, Warning } from '../../outcome/errors.js'
import type { Leaf } from '../../outline/shape.js'
import type { Config, configOf } from '../config/config.js'
import type { Log } from '../evaluate/attempt.js'
import { afterLog, EMPTY_LOG, evaluateRoot, FAILED, isBadInput, scopeOf, withWaits } from '../evaluate/index.js'
import type { Evaluation, Scope } from '../evaluate/scope.js'
import { EMPTY } from '../scan/index.js'
import type { Leftover, Segment } from '../scan/segment.js'
import type { Tokens } from '../scan/tokens.js'
import { settingsOf } from '../sources/index.js'
import { orderErrors } from './order-errors.js'
import { settle } from './settle.js'
import { withoutBlameForValues } from './unknown-options.js'

interface SegmentEvaluation extends Evaluation {
  /** The tokens that nothing here or below has taken. A command above may want them. */
  readonly leftovers: ReadonlyArray<Leftover>
}

/** `configOf`, if the line needs it. It is handed in so that a program with no config never loads it. */
export type ConfigReader = typeof configOf | undefined

/** Whether an argument may only seem to be missing, because a token or a config that could have given it is at fault. */
const mayHaveBeenGiven = (leaf: Leaf, segment: Segment, config: Config | undefined): boolean => {
  for (let next: Segment | undefined = segment; next; next = next.child) {
    if (next.irregularities?.possiblyMeant.has(leaf)) return true
  }
  return config?.possiblySet?.has(leaf) === true
}

/** The errors of a default subcommand are not added here. Evaluation reports them, if a branch turns to it. */
const allErrorsOf = (log: Log, { segment, below }: Scope, config: Config | undefined): ReadonlyArray<ParseError> => {
  const { irregularities, plan, given, child } = segment
  const found = [...(config?.errors ?? []), ...(irregularities?.errors ?? []), ...log.errors]
  const own = orderErrors(found, plan.outline.path, (leaf) => mayHaveBeenGiven(leaf, segment, config))
  const isChildNamed = given.some(({ target }) => 'command' in target && target.command === child?.plan.outline.command)
  if (!isChildNamed || !below) return own
  return own.concat(log.excusesSubcommand ? below.log.errors.filter(isBadInput) : below.log.errors)
}

const allWarningsOf = (log: Log, { segment, below }: Scope, config: Config | undefined): ReadonlyArray<Warning> =>
  [config, segment.irregularities, log, below?.log].flatMap((each) => each?.warnings ?? [])

const hasOwnConfig = ({ plan, parent }: Segment, { context }: Tokens): boolean =>
  plan.hasConfigFile || (!parent && context.config !== undefined)

/** Whether a command, or one below it on the line, has a config. Most have none. */
export const reachesConfig = (segment: Segment, tokens: Tokens): boolean =>
  hasOwnConfig(segment, tokens) || (segment.child !== undefined && reachesConfig(segment.child, tokens))

const withSettings = (segment: Segment, tokens: Tokens, config: Config | undefined): Segment => {
  const { plan } = segment
  if (!config && !(plan.readsEnv && tokens.context.env) && segment.falseFlags.length === 0) return segment
  const settings = settingsOf(segment, tokens, config?.settingOf)
  return settings.length > 0 ? { ...segment, settings: withWaits(settings, plan) } : segment
}

/** Its log has the findings of the scan, the config and the subcommand too. */
const settleAndEvaluate = (
  unsettled: Scope,
  config: Config | undefined,
  fromBelow: ReadonlyArray<Leftover>,
): SegmentEvaluation => {
  const { scope, input, log: refusals, leftovers } = settle(unsettled, fromBelow)
  const { plan, irregularities } = scope.segment
  const { value, log } = afterLog(refusals, evaluateRoot(plan.root, input, scope))
  const isQuiet = !config && !irregularities && (scope.below?.log ?? EMPTY_LOG) === EMPTY_LOG
  if (isQuiet && value !== FAILED && log.errors.length === 0) return { value, log, scope, leftovers }

  const isGood = value !== FAILED && [log, irregularities, config].every((each) => !each?.errors.length)
  const errors = isGood ? EMPTY : allErrorsOf(log, scope, config)
  const warnings = allWarningsOf(log, scope, config)
  return { value: isGood ? value : FAILED, log: { ...log, errors, warnings }, scope, leftovers }
}

/** There may be fewer errors if the word after an unknown option is taken for its value. */
const withFewestErrors = (
  failed: SegmentEvaluation,
  unsettled: Scope,
  config: Config | undefined,
  fromBelow: ReadonlyArray<Leftover>,
): SegmentEvaluation => {
  const errorsWith = (segment: Segment): ReadonlyArray<ParseError> =>
    settleAndEvaluate({ ...unsettled, segment }, config, fromBelow).log.errors
  const errors = withoutBlameForValues(failed.log.errors, failed.scope.segment, unsettled.tokens, errorsWith)
  return { ...failed, log: { ...failed.log, errors } }
}

/** `above` is the config of the parent command. The subcommand comes first, since its leftovers may be this one's. */
export const evaluateSegment = (
  scanned: Segment,
  tokens: Tokens,
  readConfig: ConfigReader,
  isTraced = false,
  above?: Config,
): SegmentEvaluation => {
  const config = above || hasOwnConfig(scanned, tokens) ? readConfig?.(scanned, above, tokens) : undefined
  const below = scanned.child && evaluateSegment(scanned.child, tokens, readConfig, isTraced, config)
  const fromBelow = below?.leftovers ?? EMPTY
  const scope = scopeOf(withSettings(scanned, tokens, config), tokens, config?.paths, below, isTraced)
  const evaluation = settleAndEvaluate(scope, config, fromBelow)
  const mayBlameValues = evaluation.value === FAILED && scanned.irregularities !== undefined
  return mayBlameValues ? withFewestErrors(evaluation, scope, config, fromBelow) : evaluation
}
