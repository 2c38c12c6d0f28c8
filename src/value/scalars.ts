// Readers of words that have a well-known syntax.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../description/built-in.js'
import type { Refusal, Syntax, Value, Wanted } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'
import { jsonOf, reasonOf, truthOf } from '../support/conversions.js'
import { MAX_DATA_DEPTH } from '../support/limits.js'

const malformed = (
  word: string,
  syntax: Syntax,
  more?: { readonly detail: string } | { readonly wanted: Wanted },
): Either<Refusal, never> => left({ _tag: 'Malformed', word, type: syntax, syntax, ...more })

/**
 * Any word, as it is.
 *
 * @example
 * P.parse(P.command('greet', P.argument('name', V.string)))(['Ada']) // => E.right('Ada')
 */
export const string: Value<string> = builtIn({ facts: { kind: 'String' }, name: 'str', read: right })

/**
 * True or false, yes or no, on or off, 1 or 0, or `t`, `f`, `y` or `n`, in any case.
 *
 * @example
 * P.parse(P.command('build', P.option('--cache', V.boolean)))(['--cache', 'no']) // => E.right(false)
 */
export const boolean: Value<boolean> = builtIn({
  facts: { kind: 'Boolean' },
  name: 'boolean',
  form: { _tag: 'Boolean' },
  samples: ['true', 'false', 'yes', 'off'],
  candidates: () => [{ value: 'true' }, { value: 'false' }],
  read: (word) => {
    const truth = truthOf(word)
    return truth === undefined ? malformed(word, 'boolean') : right(truth)
  },
})

/** Schemes whose URLs have no `//`, and may go on with a number or hold a port, as `tel:911` and `sip:a@b:5060` do. */
const SCHEME_WITHOUT_SLASHES =
  /^(?:mailto|file|urn|data|tel|sms|fax|callto|facetime|geo|sips?|xmpp|isbn|doi|news|blob|jar|jdbc|view-source):/i

/** A name and a port, as in `db:5432/app` and `user:password@db:5432`, or anything on `localhost`. */
const HOST_AND_PORT = /^(?:(?:[^/]*@)?(?:[^\s/:@]+|\[[\da-f:.]+\]):\d+(?:[\s/\\?#,;]|$)|localhost:(?!\/\/))/i

/** `new URL` would take the host of `localhost:8080` for a scheme. */
const lacksScheme = (word: string): boolean => {
  // `new URL` drops tabs and line breaks anywhere, and blanks and controls at the ends.
  const text = word.replace(/[\t\n\r]/g, '').replace(/^[^!-\uffff]+/, '')
  return HOST_AND_PORT.test(text) && !SCHEME_WITHOUT_SLASHES.test(text)
}

/**
 * A throw is slow, and a file can hold millions of bad words, so this uses `URL.parse`, which came with Node 20.18.
 * `URL.canParse` is no use: on Node 20 it refuses hosts such as `münchen.example` once its caller is optimised.
 */
const urlOf = (word: string): URL | null => {
  if (typeof URL.parse === 'function') return URL.parse(word)
  try {
    return new URL(word)
  } catch {
    return null
  }
}

/**
 * An absolute URL. A host and port with no scheme, such as `localhost:8080`, is refused. Well-known schemes that go on
 * with a number, as in `tel:911`, are accepted; for one of your own, use `tryCatch` with `new URL`.
 *
 * @example
 * const fetch = P.command('fetch', P.argument('url', V.url))
 * P.parse(fetch)(['https://example.com/a']) // => E.right(new URL('https://example.com/a'))
 */
export const url: Value<URL> = builtIn({
  facts: { kind: 'Url' },
  name: 'url',
  samples: ['https://example.com/', 'file:///tmp/a'],
  read: (word) => {
    if (lacksScheme(word)) return malformed(word, 'url', { wanted: { _tag: 'Scheme' } })
    const parsed = urlOf(word)
    return parsed ? right(parsed) : malformed(word, 'url')
  },
})

/** Whether JSON text nests its lists and tables past the limit. Brackets inside strings don't count. */
const isTooDeep = (text: string): boolean => {
  let depth = 0
  let inString = false
  for (let at = 0; at < text.length && depth <= MAX_DATA_DEPTH; at++) {
    const char = text[at]
    if (char === '"') inString = !inString
    else if (inString) at += char === '\\' ? 1 : 0
    else if (char === '[' || char === '{') depth++
    else if (char === ']' || char === '}') depth--
  }
  return depth > MAX_DATA_DEPTH
}

/**
 * Any JSON text, up to a limit of depth. In a config file, a list or a table needs no quotes.
 *
 * @example
 * P.parse(P.command('post', P.option('--data', V.json)))(['--data', '{"a":[1]}']) // => E.right({ a: [1] })
 */
export const json: Value<unknown> = builtIn({
  facts: { kind: 'Json' },
  name: 'json',
  form: { _tag: 'Json' },
  samples: ['null', '[1,2]', '{"a":true}'],
  fromData: jsonOf,
  read: (word) => {
    if (isTooDeep(word)) return malformed(word, 'json', { wanted: { _tag: 'Depth', limit: MAX_DATA_DEPTH } })
    try {
      return right<Refusal, unknown>(JSON.parse(word))
    } catch (thrown) {
      return malformed(word, 'json', { detail: reasonOf(thrown) })
    }
  },
})

// The parts of an ISO 8601 date. Each has all of its dashes or colons, or none of them.
const DAY = /^(\d{4})(-?)(\d\d)\2(\d\d)(?:[T ](.+))?$/i
const TIME = /^([01]\d|2[0-3])(:?)([0-5]\d)(?:\2([0-5]\d)(?:[.,](\d+))?)?(?: ?(\D.*))?$/
const ZONE = /^(?:Z|([-+](?:[01]\d|2[0-3]))(?::?([0-5]\d))?)$/i

const dateOf = (word: string): Date | undefined => {
  const [, year, , month, dayOfMonth, time = '00:00'] = DAY.exec(word) ?? []
  const [, hour, , minute, second = '00', fraction = '', zone = 'Z'] = TIME.exec(time) ?? []
  const [isZone, zoneHour = '+00', zoneMinute = '00'] = ZONE.exec(zone) ?? []
  if (year === undefined || hour === undefined || !isZone) return undefined
  const day = `${year}-${month}-${dayOfMonth}`
  // `Date` turns 30 February into 2 March, so the day has to survive a round trip.
  if (new Date(day).toJSON()?.slice(0, 10) !== day) return undefined
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3)
  return new Date(`${day}T${hour}:${minute}:${second}.${milliseconds}${zoneHour}:${zoneMinute}`)
}

/**
 * An ISO 8601 date, such as `2027-01-05` or `20270105`, with a time after a `T` or a blank if you like. Without a zone it
 * is in UTC, so that every machine reads it alike.
 *
 * @example
 * const log = P.command('log', P.option('--since', V.date))
 * P.parse(log)(['--since', '2027-01-05 09:30']) // => E.right(new Date('2027-01-05T09:30:00Z'))
 */
export const date: Value<Date> = builtIn({
  facts: { kind: 'Date' },
  name: 'date',
  samples: ['2024-02-29', '1999-12-31T23:59:59Z'],
  read: (word) => {
    const result = dateOf(word)
    return result ? right(result) : malformed(word, 'date')
  },
})

/**
 * A regular expression in JavaScript's syntax, with no slashes around it and no flags.
 *
 * @example
 * P.parse(P.command('grep', P.argument('pattern', V.regex)))(['^a+']) // => E.right(/^a+/)
 */
export const regex: Value<RegExp> = builtIn({
  facts: { kind: 'Regex' },
  name: 'regex',
  form: { _tag: 'Regex' },
  samples: ['a', '\\d+', '^(a|b)$'],
  read: (word) => {
    try {
      return right(new RegExp(word))
    } catch (thrown) {
      return left({ _tag: 'Malformed', word, type: 'regex', wanted: { _tag: 'Regex' }, detail: reasonOf(thrown) })
    }
  },
})

/**
 * What an error says about the words of a `matching` reader.
 *
 * @example
 * const info: V.MatchingInfo = { name: 'version', example: 'v1.2' }
 * V.matching(/^v\d+\.\d+$/, info).name // => 'version'
 */
export interface MatchingInfo {
  /** What errors and help call such a word. */
  readonly name?: string | undefined
  /**
   * A word that matches, for errors and for `commandLines`. By default one is made from the pattern. With both
   * this and a `name`, errors don't show the pattern.
   */
  readonly example?: string | undefined
}

/**
 * A word that the pattern matches. As with `RegExp.test`, a match anywhere will do, so use `^` and `$` for the whole word.
 *
 * @example
 * const release = P.command('release', P.argument('tag', V.matching(/^v\d+$/)))
 * P.parse(release)(['v12']) // => E.right('v12')
 * E.isLeft(P.parse(release)(['12'])) // => true
 */
export const matching = (pattern: RegExp, { name = 'value', example }: MatchingInfo = {}): Value<string> => {
  if (typeof pattern?.source !== 'string') refuseType('V.matching()', 'a RegExp, such as /^[a-z]+$/', pattern)
  const wanted: Wanted = { _tag: 'Match', source: pattern.source, flags: pattern.flags, example }
  return builtIn({
    facts: { kind: 'Matching' },
    name,
    form: { _tag: 'Pattern', pattern },
    samples: example === undefined ? undefined : [example],
    // Unlike `test`, `search` keeps no position between calls for a pattern with the `g` or `y` flag.
    read: (word) => (word.search(pattern) >= 0 ? right(word) : left({ _tag: 'Malformed', word, type: name, wanted })),
  })
}
