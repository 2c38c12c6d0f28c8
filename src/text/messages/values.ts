import type { Of } from './sentence.js'

/** Why a reader refused a word. */
export interface ValueMessages {
  readonly invalidValue: Of<[type: string, word: string, expected: string | undefined]>
  readonly invalidChoice: Of<[word: string, choices: ReadonlyArray<string>]>
  readonly expectedBoolean: string
  readonly expectedCount: string
  readonly expectedDate: string
  readonly expectedJson: string
  readonly expectedUrl: string
  readonly expectedRange: Of<[min: string, max: string]>
  readonly expectedPair: Of<[separator: string]>
  readonly expectedDuration?: string
  readonly expectedBytes?: string
  readonly expectedWholeBytes?: string
  readonly expectedPort?: string
  readonly expectedRegex?: string
  readonly expectedDepth?: Of<[limit: number]>
  readonly expectedMatch?: Of<[pattern: string, example: string | undefined]>
  /** For `oneOf`. Each text is one of the other `expected` messages, or the reason that a reader gave. */
  readonly expectedAnyOf?: Of<[texts: ReadonlyArray<string>]>
  readonly expectedType?: Of<[type: string, example: string | undefined]>
  readonly expectedTypeBut?: Of<[type: string, fault: string]>
  readonly expectedChoice?: Of<[choices: ReadonlyArray<string>]>
  readonly addScheme?: Of<[hostAndPort: string | undefined]>
  /** The hint for a size such as `512M`, with the sizes that it may stand for. */
  readonly completeUnit?: Of<[sizes: ReadonlyArray<string>]>
  readonly pathUnreachable?: Of<[path: string, reason: string]>
  readonly pathMissing: Of<[path: string]>
  readonly pathNotFile: Of<[path: string]>
  readonly pathNotFolder: Of<[path: string]>
  readonly pathUnchecked: Of<[path: string]>
  readonly asyncSchema: Of<[word: string]>
}

const withArticle = (noun: string): string => `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`

const suchAs = (example: string | undefined): string => (example === undefined ? '' : `, such as ${example}`)

export const valueMessages: Required<ValueMessages> = {
  invalidValue: (type, word, expected) =>
    `invalid ${type === 'value' ? '' : `${type} `}value: ${word}${expected ? ` (${expected})` : ''}`,
  invalidChoice: (word, choices) => `invalid choice: ${word} (choose from ${choices.join(', ')})`,
  expectedBoolean: 'expected true or false, yes or no, on or off, 1 or 0',
  expectedCount: 'expected a whole number, or true or false',
  expectedDate: 'expected ISO 8601, such as 2024-02-29 or 2024-02-29T18:30:00Z',
  expectedJson: 'expected JSON',
  expectedUrl: 'expected an absolute URL, such as https://example.com/',
  expectedRange: (min, max) =>
    `expected ${max === 'Infinity' ? `at least ${min}` : min === '-Infinity' ? `at most ${max}` : `${min} to ${max}`}`,
  expectedPair: (separator) => `expected KEY${separator}VALUE`,
  expectedDuration: 'expected numbers with the units w, d, h, m, s or ms, in that order, such as 90s or 1h30m',
  expectedBytes: 'expected bytes, or a number with a unit from kB to PB or KiB to PiB, such as 10MB or 1.5GiB',
  expectedWholeBytes: 'expected a whole number of bytes, such as 10MB or 1.5GiB',
  expectedPort: 'expected 0 to 65535, such as 8080',
  expectedRegex: 'expected a regular expression, such as ^v[0-9]+$',
  expectedDepth: (limit) => `expected JSON that is nested at most ${limit} deep`,
  expectedMatch: (pattern, example) => `expected a match for ${pattern}${suchAs(example)}`,
  expectedAnyOf: (texts) =>
    texts.map((text, index) => (index > 0 ? text.replace(/^expected /, '') : text)).join('; or '),
  expectedType: (type, example) => `expected ${withArticle(type)}${suchAs(example)}`,
  expectedTypeBut: (type, fault) => `expected ${withArticle(type)} [${fault}]`,
  expectedChoice: (choices) => `expected ${choices.join(', ')}`,
  addScheme: (hostAndPort) => `put a scheme before the host, as in http://${hostAndPort ?? 'example.com:8080'}`,
  completeUnit: (sizes) => `the unit could count in 1000s or in 1024s; write ${sizes.join(' or ')}`,
  pathUnreachable: (path, reason) => `can't check ${path}: ${reason}`,
  pathMissing: (path) => `${path} does not exist`,
  pathNotFile: (path) => `${path} is not a file`,
  pathNotFolder: (path) => `${path} is not a folder`,
  pathUnchecked: (path) => `can't check ${path}: the context has no stat`,
  asyncSchema: (word) => `can't check ${word}: the schema is async, and parsing is synchronous`,
}
