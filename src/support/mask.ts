// What stands in for a secret, and the one kind of secret that needs no declaring: a password inside a URL or a
// connection string.

export const MASK = '***'

/** A shorter secret inside another word is more likely a coincidence, and masking it would give it away. */
export const SHORTEST_SECRET = 4

/** The characters of a text from `start` up to `end`. */
export type Span = readonly [start: number, end: number]

/**
 * `//user:`, unless that is a drive, or a host with its port. One slash after the scheme is enough, since the URL may be
 * mistyped.
 */
const USER = /(?::|(?<!\/)\/)\/[^\s/:?#[]*:(?!\d+[/?#\s,"']|\/\/|\\)/

/** `user:` at the start of an address with no scheme. A mail address has the same form, and no password. */
const BARE_USER = /^(?!\W*(?:mailto|sips?|xmpp|acct):)[^\s/:@]+:(?![/\\])/i

/** What tells such an address from `npm:name@1.2` or `image:tag@sha256:1a`: a domain, a port, or a path. */
const HOST = /^@(?:localhost|[\w.-]+(?:\.[a-z]{2}|:\d+\b|\/))/i

/** A quick test that spares most text the search. */
export const mayHavePassword = (text: string): boolean => /@|pass|pwd|secret|token|key=/i.test(text)

/** A password that was not percent-encoded may itself hold `@` and `/`, so it runs to the last `@`. */
const afterUser = (text: string): ReadonlyArray<Span> => {
  const end = text.lastIndexOf('@')
  const user = USER.exec(text) ?? (HOST.test(text.slice(end)) ? BARE_USER.exec(text) : null)
  const start = user ? user.index + user[0].length : Infinity
  return start < end ? [[start, end]] : []
}

/** Hosts of Git repositories take a token in the place of the user. No person's name is that long. */
const asUser = (text: string): ReadonlyArray<Span> => {
  const found = /(https?:\/\/)[\w-]{20,}(?=@|:x-oauth-basic@|:@)/i.exec(text)
  return found ? [[found.index + (found[1] ?? '').length, found.index + found[0].length]] : []
}

/** The spans of what follows the first group, in each match of a pattern. */
const valuesMatching = (pattern: RegExp, text: string): ReadonlyArray<Span> =>
  Array.from(text.matchAll(pattern), ({ 0: whole, 1: name = '', index }) => [index + name.length, index + whole.length])

/** A field of a query whose name ends like a password's or a key's: `?sslpassword=pw`, `&access_token=pw`. */
const QUERY_FIELD = /([?&][\w.-]*(?:password|passwd|passphrase|pwd|secret|token|api[_-]?key)=)[^&;'"]+/gi

/** The key of a password among `key=value` pairs. One that starts with a dash is an option, which can be declared secret. */
const PASSWORD_KEY = /((?<![^\s;,=('"])(?:\w[\w.-]*?)?(?:password|passwd|passphrase|pwd) *=(?![=>]) *(?! ))/

/** The forms of its value, as PostgreSQL, ADO.NET and ODBC write it. An unbounded group could overflow the stack. */
const PASSWORD_VALUES = [
  /'(?:[^'\\]+|\\.?|''){1,9999}'?/,
  /"(?:[^"\\]+|\\.?|""){1,9999}"?/,
  /\{(?:[^}]+|\}\}){1,9999}\}?/,
  // Where blanks part the pairs, a semicolon is a character like any other.
  /(?<==[^\s;]+ +[\w.-]+ *= *)(?:[^\s'"]+|['"](?=\w)){1,9999}/,
  // It may have blanks if a semicolon ends it.
  /[^;=\n]+(?=;(?:[\w ]+=|\W|$))/,
  // Otherwise a blank ends it, or the next pair, or the quote that closes the whole.
  /(?:[^\s;'"]+|;(?![\w ]+=|\W|$)|['"](?=\w)){1,9999}/,
]

const inPairs = (text: string): ReadonlyArray<Span> => {
  const values = PASSWORD_VALUES.map(({ source }) => source).join('|')
  return valuesMatching(new RegExp(`${PASSWORD_KEY.source}(?:${values})`, 'gi'), text)
}

const inUrl = (url: string): ReadonlyArray<Span> => [
  ...asUser(url),
  ...afterUser(url),
  ...valuesMatching(QUERY_FIELD, url),
]

const inOrder = (spans: ReadonlyArray<Span>): ReadonlyArray<Span> => spans.toSorted((a, b) => a[0] - b[0])

/** Where one word has passwords, in order. */
export const passwordSpansOf = (word: string): ReadonlyArray<Span> =>
  mayHavePassword(word) ? inOrder([...inUrl(word), ...inPairs(word)]) : []

/** Replaces spans, which are in order. Those that touch become one mask. */
export const maskSpans = (text: string, spans: ReadonlyArray<Span>): string => {
  let shown = ''
  let done = -1
  for (const [start, end] of spans) {
    if (start > done) shown += text.slice(Math.max(done, 0), start) + MASK
    done = Math.max(done, end)
  }
  return shown + text.slice(Math.max(done, 0))
}

export const maskPasswordsInWord = (word: string): string => maskSpans(word, passwordSpansOf(word))

/** Masks every password in a message or a stack trace, where a blank ends a URL. */
export const maskPasswords = (text: string): string =>
  mayHavePassword(text)
    ? maskSpans(text, inPairs(text)).replace(/\S+/g, (word) => maskSpans(word, inOrder(inUrl(word))))
    : text
