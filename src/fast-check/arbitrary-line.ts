import { type Arbitrary, array, bigInt, constant, oneof, tuple } from 'fast-check'
import type { Command } from '../description/command.js'
import { type ArbitraryLineOptions, type Draw, type DrawNode, drawLines, validLinesFrom } from '../generate/index.js'
import { castTo } from '../support/cast.js'
import { memoized } from '../support/collections.js'

const arbitraryOf = <A>(draw: Draw<A>): Arbitrary<A> => {
  // One node may stand in several places, and a deferred one is reached at each draw.
  const of: (node: DrawNode) => Arbitrary<unknown> = memoized((node) => {
    switch (node._tag) {
      case 'Integer':
        return bigInt({ min: node.min, max: node.max })
      case 'All':
        return tuple(...node.parts.map(of))
      case 'Any':
        return oneof({ withCrossShrink: true }, ...node.alternatives.map(of))
      case 'List':
        return array(of(node.item), { minLength: node.min, maxLength: node.max, size: 'max' })
      case 'Map':
        return of(node.inner).map(node.f)
      case 'Deferred':
        return constant(node).chain(({ force }) => of(force()))
    }
  })
  return castTo(of(draw.node))
}

/**
 * The valid lines of a command, for fast-check. They go through every branch and subcommand, with each option under any
 * of its names. A number, a duration, a size or a date covers its range, and a string may hold awkward characters. Any
 * other reader, and one that was given `withSamples`, has its choices or its samples. A line never asks for help or the
 * version, or names a config file.
 *
 * A failing line shrinks to a valid one with fewer arguments and smaller values. It throws if it can't find a valid
 * line.
 *
 * @example
 * import fc from 'fast-check'
 * import { arbitraryLine } from 'fp-argparse/fast-check'
 *
 * const head = P.command('head', P.struct({ n: P.option('--n', V.int), quiet: P.flag('-q') }))
 * const isSmall = (line: ReadonlyArray<string>) => (invoke(head, line).value?.n ?? 0) < 500
 * fc.check(fc.property(arbitraryLine(head), isSmall), { seed: 1 }).counterexample // => [['--n', '500']]
 */
export const arbitraryLine = (command: Command<unknown>, options: ArbitraryLineOptions = {}): Arbitrary<string[]> => {
  const lines = drawLines(command, options)
  // fast-check would search for ever where there is no valid line, and this throws.
  validLinesFrom(lines, 1)()
  return arbitraryOf(lines)
    .filter(({ result }) => result._tag === 'Right')
    .map(({ argv }) => [...argv])
}
