// Takes the secrets out of a line, by the spans that the parser gave them.

import type { Command } from '../description/command.js'
import type { Context } from '../description/context.js'
import { metavarOf } from '../help/index.js'
import { intentOf, intentsIn, lacking, valuedIn } from '../line/index.js'
import type { Read, TokenSpan, Use } from '../outcome/trace.js'
import { isSecret } from '../outline/secrecy.js'
import { trace } from '../parse/index.js'
import { groupBy } from '../support/collections.js'
import { readsIn } from './needs.js'
import { contextWith, identityByName, type TracedLine } from './traced-line.js'

/** What stands in the place of a part of a token. */
interface Edit extends Pick<TokenSpan, 'at' | 'start' | 'end'> {
  readonly text: string
}

const edited = (argv: ReadonlyArray<string>, edits: ReadonlyArray<Edit>): ReadonlyArray<string> => {
  const byToken = groupBy(edits, ({ at }) => at)
  return argv.flatMap((token, at) => {
    const fromTheEnd = byToken.get(at)?.toSorted((a, b) => b.start - a.start) ?? []
    const shown = fromTheEnd.reduce(
      (rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end),
      token,
    )
    // All that is left of a cluster may be its dash.
    const isGone = fromTheEnd.length > 0 && fromTheEnd.every(({ text }) => text === '') && shown.length <= 1
    return isGone ? [] : [shown]
  })
}

/** Takes a use out of its tokens, with the separator before an attached value. */
const removalOf = ({ spans }: Use): ReadonlyArray<Edit> =>
  Array.from(
    groupBy(spans, ({ at }) => at),
    ([at, own]) => ({ at, start: own[0].start, end: own.at(-1)?.end ?? 0, text: '' }),
  )

/** Puts the leaf's name in angle brackets in the place of each value. An option's only value is attached. */
const placeholdersOf = ({ leaf, outline, uses }: Read): ReadonlyArray<Edit> =>
  uses.flatMap(({ spans }) => {
    const text = `<${metavarOf(leaf, outline)}>`
    const [name, value, ...others] = spans
    const hasOneDetachedValue = name?.role === 'name' && value?.role === 'value' && others.length === 0
    if (hasOneDetachedValue && name.at !== undefined && value.at === name.at + 1)
      return [
        { ...name, start: name.end, text: `=${text}` },
        { ...value, text: '' },
      ]
    return spans.flatMap((span) => (span.role === 'value' ? [{ ...span, text }] : []))
  })

/** A positional can't be left out, and nor can the value of an option whose name ends an argument file. */
const canBeLeftOut = ({ spans }: Use): boolean => spans.find(({ at }) => at !== undefined)?.role !== 'value'

/**
 * argv without its secrets. A secret option is left out, so that the line asks for it again. A secret positional has to keep
 * its place, and so does an option without which other tokens would be read in another way, as when it ends a list.
 */
export const argvWithoutSecrets = (
  { argv, entries, settings }: TracedLine<unknown>,
  command: Command<unknown>,
  context: Context,
): ReadonlyArray<string> => {
  const reads = readsIn(entries)
  const secrets = reads.filter(({ leaf }) => isSecret(leaf))
  const removalsOf = (some: ReadonlyArray<Read>) => some.flatMap(({ uses }) => uses.flatMap(removalOf))
  const without = (all: ReadonlyArray<Read>, some: ReadonlyArray<Read>) => {
    const unwanted = new Set(some)
    return all.filter((read) => !unwanted.has(read))
  }
  const keepsTheRest = (leftOut: ReadonlyArray<Read>): boolean => {
    const shorter = trace(command, edited(argv, removalsOf(leftOut)), contextWith(context, settings))
    const typed = valuedIn(without(reads, leftOut))
      .map(intentOf)
      .filter(({ spelling }) => spelling?.at !== undefined)
    return lacking(typed, intentsIn(shorter.entries), identityByName).length === 0
  }
  let leftOut: ReadonlyArray<Read> = []
  for (const own of groupBy(secrets, ({ leaf }) => leaf).values()) {
    const more = [...leftOut, ...own]
    if (own.every(({ uses }) => uses.every(canBeLeftOut)) && keepsTheRest(more)) leftOut = more
  }
  return edited(argv, [...removalsOf(leftOut), ...without(secrets, leftOut).flatMap(placeholdersOf)])
}
