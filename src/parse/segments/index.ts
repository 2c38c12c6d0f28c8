// Takes each command's part of a line through the sources, settling and evaluation, and puts its errors in order.
export { type ConfigReader, evaluateSegment, reachesConfig } from './evaluate-segment.js'
export { orderWarnings } from './order-errors.js'
export { tracedEvaluationOf } from './traced.js'
