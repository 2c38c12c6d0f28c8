// Sets of word counts, such as "two, or any odd number". They are kept as arithmetic progressions, so that working
// with one costs the same for three words as for a million.

/** The numbers from `min` to `max`, `stride` apart. `max` is one of them, or is `Infinity`. */
interface Span {
  readonly min: number
  readonly max: number
  readonly stride: number
}

/** The numbers in any of these spans, which are sorted by `min` and may overlap. With no spans, no count will do. */
export type Counts = ReadonlyArray<Span>

/** A single number always has a stride of 1, so that it has one form. */
const span = (min: number, max: number, stride: number): Span => ({ min, max, stride: min === max ? 1 : stride })

export const NO_WORDS: Counts = [{ min: 0, max: 0, stride: 1 }]
export const ONE_WORD: Counts = [{ min: 1, max: 1, stride: 1 }]

/** Every count from 0 to `max`. */
export const upTo = (max: number): Counts => [span(0, max, 1)]

const isSingle = ({ min, max }: Span): boolean => min === max

const sizeOfSpan = ({ min, max, stride }: Span): number => (max - min) / stride + 1

const holds = ({ min, max, stride }: Span, n: number): boolean => n >= min && n <= max && (n - min) % stride === 0

export const has = (counts: Counts, n: number): boolean => {
  for (const each of counts) if (holds(each, n)) return true
  return false
}

export const least = (counts: Counts): number => counts[0]?.min ?? 0

export const most = (counts: Counts): number => counts.reduce((n, { max }) => Math.max(n, max), 0)

/** The smallest count that is `n` or more, or `Infinity`. */
export const atLeast = (counts: Counts, n: number): number =>
  counts.reduce((best, { min, max, stride }) => {
    const next = min + Math.ceil(Math.max(0, n - min) / stride) * stride
    return next <= max ? Math.min(best, next) : best
  }, Infinity)

/** Whether every number of `b` is in `a`. */
const covers = (a: Span, b: Span): boolean =>
  holds(a, b.min) && b.max <= a.max && (isSingle(b) || b.stride % a.stride === 0)

/** The one span that is both of these, if there is one: 1, 3 and 5, 7 make 1, 3, 5, 7. `a` starts no later than `b`. */
const merged = (a: Span, b: Span): Span | undefined => {
  if (covers(a, b)) return a
  // A single number suits any stride, and two of them make their own.
  const stride = !isSingle(a) ? a.stride : !isSingle(b) ? b.stride : b.min - a.min
  const isInStride = (isSingle(b) || b.stride === stride) && (b.min - a.min) % stride === 0
  const leavesNoGap = b.min <= a.max + stride
  return isInStride && leavesNoGap ? span(a.min, Math.max(a.max, b.max), stride) : undefined
}

/** Of spans that start together, the one that may cover the others comes first. */
const byStart = (a: Span, b: Span): number => a.min - b.min || a.stride - b.stride || b.max - a.max || 0

/** The counts that are in any of the sets. */
export const union = (sets: ReadonlyArray<Counts>): Counts => {
  if (sets.length === 1 && sets[0]?.length === 1) return sets[0]
  const kept: Span[] = []
  for (const next of sets.flat().sort(byStart)) {
    const index = kept.findIndex((earlier) => merged(earlier, next))
    const earlier = kept[index]
    if (earlier) kept[index] = merged(earlier, next) ?? earlier
    else kept.push(next)
  }
  return kept
}

export const withoutZero = (counts: Counts): Counts =>
  union(counts.filter(({ max }) => max > 0).map(({ min, max, stride }) => [span(min || stride, max, stride)]))

const greatestCommonDivisor = (a: number, b: number): number => (b === 0 ? a : greatestCommonDivisor(b, a % b))

/** The first `count` numbers of a span. */
const firstOf = ({ min, stride }: Span, count: number): ReadonlyArray<number> =>
  Array.from({ length: count }, (_, index) => min + index * stride)

/**
 * The sums of two spans, of which `fine` has the shorter stride. Their period is the least distance that both strides
 * divide: 6, for strides of 2 and 3. Either way there are fewer spans in the result than the period is long.
 */
const sumsOfUnequalStrides = (fine: Span, coarse: Span): Counts => {
  const period = (fine.stride * coarse.stride) / greatestCommonDivisor(fine.stride, coarse.stride)
  // A fine span that is shorter than a period has few numbers, and each gives a shifted copy of the coarse one.
  if (sizeOfSpan(fine) < period / fine.stride) {
    return firstOf(fine, sizeOfSpan(fine)).map((shift) => span(coarse.min + shift, coarse.max + shift, coarse.stride))
  }
  // A longer one fills the gap between coarse numbers that are a period apart. So 0, 2, 4 plus 0, 3, 6, 9 is two spans:
  // 0 and 6 give 0, 2 ... 10, while 3 and 9 give 3, 5 ... 13.
  return firstOf(coarse, Math.min(sizeOfSpan(coarse), period / coarse.stride)).map((first) => {
    const last = first + Math.floor((coarse.max - first) / period) * period
    return span(first + fine.min, last + fine.max, fine.stride)
  })
}

const sumsOf = (a: Span, b: Span): Counts => {
  if (isSingle(a) || isSingle(b) || a.stride === b.stride) {
    return [span(a.min + b.min, a.max + b.max, isSingle(a) ? b.stride : a.stride)]
  }
  return a.stride < b.stride ? sumsOfUnequalStrides(a, b) : sumsOfUnequalStrides(b, a)
}

/** Every sum of one count from each. */
export const plus = (a: Counts, b: Counts): Counts =>
  a === NO_WORDS ? b : b === NO_WORDS ? a : union(a.flatMap((x) => b.map((y) => sumsOf(x, y))))

/** Every sum of exactly `n` counts. It works by halves, since `n` may be large. */
const times = (counts: Counts, n: number): Counts => {
  if (n <= 1) return n === 1 ? counts : NO_WORDS
  const half = times(counts, Math.floor(n / 2))
  return plus(plus(half, half), n % 2 === 1 ? counts : NO_WORDS)
}

/** Every sum of `n` counts or fewer. */
const timesAtMost = (counts: Counts, n: number): Counts => times(union([NO_WORDS, counts]), n)

/**
 * Every sum of any number of counts, none of which is 0. Say that the smallest is 3. Among any 3 counts, some add up to
 * a multiple of 3, and 3s can stand in for those. So each sum is at most 2 counts, plus a multiple of 3.
 */
const timesAnyNumber = (counts: Counts): Counts => {
  const smallest = least(counts)
  return plus(timesAtMost(counts, smallest - 1), [span(0, Infinity, smallest)])
}

/** The totals of `min` to `max` rounds, none of them empty. There are none if that can't be done. */
export const totalsOfRounds = (round: Counts, min: number, max: number): Counts => {
  const size = least(round)
  if (size > 0 && size === most(round)) return [span(min * size, max * size, size)]
  const sizes = withoutZero(round)
  if (sizes.length === 0) return min > 0 ? [] : NO_WORDS
  return plus(times(sizes, min), max === Infinity ? timesAnyNumber(sizes) : timesAtMost(sizes, max - min))
}

/** The greatest number of `own` that leaves one of `other` out of `n`, or -1. */
const greatestShareOfSpan = (own: Span, other: Span, n: number): number => {
  const limit = Math.min(own.max, n - other.min)
  const greatest = own.min + Math.floor((limit - own.min) / own.stride) * own.stride
  // Each try leaves a little more. After `other.stride` tries the remainders repeat, so no later one can do better.
  const lowest = Math.max(own.min, greatest - (other.stride - 1) * own.stride)
  for (let share = greatest; share >= lowest; share -= own.stride) if (holds(other, n - share)) return share
  return -1
}

/** The most of `n` words that `first` can take while `others` take exactly the rest, or -1. */
export const greatestShare = (first: Counts, others: Counts, n: number): number => {
  let best = -1
  for (const own of first) for (const other of others) best = Math.max(best, greatestShareOfSpan(own, other, n))
  return best
}
