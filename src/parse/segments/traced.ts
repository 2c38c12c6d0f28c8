import { configOf } from '../config/index.js'
import type { Evaluation } from '../evaluate/scope.js'
import { lastSegmentOf } from '../scan/index.js'
import type { Scan } from '../scan/segment.js'
import { evaluateSegment } from './evaluate-segment.js'

/** Evaluates a line with its visits, even one that asks for help. A command with problems can't be evaluated. */
export const tracedEvaluationOf = ({ segment, tokens }: Scan): Evaluation | undefined =>
  lastSegmentOf(segment).plan.problems.length > 0 ? undefined : evaluateSegment(segment, tokens, configOf, true)
