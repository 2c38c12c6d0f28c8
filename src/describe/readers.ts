// What a reader accepts, as plain JSON.

import { builtInOf, type ReaderKind } from '../description/built-in.js'
import type { Candidate, Value } from '../description/value.js'
import { typeNameFor } from '../help/index.js'
import type { ReaderDescription } from './description.js'
import { present } from './present.js'

/** What `describe` calls each built-in reader. Most have this as their own name. */
const BASES: Readonly<Record<ReaderKind, string>> = {
  String: 'str',
  Choice: 'str',
  Int: 'int',
  Float: 'float',
  BigInt: 'bigint',
  Port: 'port',
  Duration: 'duration',
  Bytes: 'size',
  Boolean: 'boolean',
  Url: 'url',
  Date: 'date',
  Json: 'json',
  Regex: 'regex',
  Matching: 'matching',
  Path: 'path',
  List: 'list',
  Pair: 'pair',
  OneOf: 'oneOf',
  Schema: 'custom',
}

const boundOf = (bound: number | bigint | undefined): number | string | undefined =>
  typeof bound === 'bigint' ? String(bound) : bound

/** What narrows down the words of a reader, and so would give away something of a secret. */
const narrowingsOf = (reader: Value<unknown>): Partial<ReaderDescription> => {
  const { choices, form, samples } = reader
  const facts = builtInOf(reader)
  const hasOwnSamples = facts === undefined || facts.hasOwnSamples || facts.kind === 'Matching'
  return present<Partial<ReaderDescription>>({
    choices: choices?.map((choice) => present<Candidate>(choice)),
    min: boundOf(facts?.min),
    max: boundOf(facts?.max),
    pattern: form?._tag === 'Pattern' && { source: form.pattern.source, flags: form.pattern.flags },
    alternatives: form?._tag === 'OneOf' && form.readers.map((each) => describeReader(each, false)),
    samples: hasOwnSamples && samples && [...samples],
  })
}

export const describeReader = (reader: Value<unknown>, isSecret: boolean): ReaderDescription => {
  const { form, files } = reader
  const facts = builtInOf(reader)
  const base = facts ? BASES[facts.kind] : 'custom'
  const type = typeNameFor(reader, isSecret)
  return present<ReaderDescription>({
    type,
    base: (base !== type || base === 'custom') && base,
    ignoreCase: form?._tag === 'AnyCase',
    mustBe: facts?.mustBe,
    relativeTo: facts?.relativeTo,
    files,
    item: form?._tag === 'List' && describeReader(form.item, isSecret),
    key: form?._tag === 'Pair' && describeReader(form.key, isSecret),
    value: form?._tag === 'Pair' && describeReader(form.value, isSecret),
    separator: (form?._tag === 'List' || form?._tag === 'Pair') && form.separator,
    escape: form?._tag === 'List' && form.escape,
    ...(!isSecret && narrowingsOf(reader)),
  })
}
