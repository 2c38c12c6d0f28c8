// A look-up in a parser that is `prefixed` asks for its neighbours as they were written, and gets those with its own prefix.

import { prefixed } from '../description/index.js'
import type { Parser } from '../description/tree.js'
import type { LineSoFar } from '../description/value.js'
import { normalise } from '../outline/normalise.js'
import type { Outline } from '../outline/outline.js'
import type { Leaf } from '../outline/shape.js'

/** The parser under as many of these prefixes as the command has it, counted from the outermost. */
const asInCommand = <A>(parser: Parser<A>, prefixes: ReadonlyArray<string>, outline: Outline): Parser<A> => {
  if (prefixes.length === 0) return parser
  const candidate = prefixes.reduceRight((inner, prefix) => prefixed(prefix)(inner), parser)
  const isThere = normalise(candidate.node).leaves.some((own) => outline.leaves.some(({ node }) => node === own.node))
  return isThere ? candidate : asInCommand(parser, prefixes.slice(0, -1), outline)
}

/** The line as the look-up of this leaf sees it. */
export const lineSeenBy = ({ notes }: Leaf, outline: Outline, line: LineSoFar): LineSoFar => ({
  ...line,
  given: (parser) => line.given(asInCommand(parser, notes.prefixes, outline)),
})
