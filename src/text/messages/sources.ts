import type { JsonSlip } from '../../outcome/source-faults.js'
import type { Of } from './sentence.js'

/** Faults in settings and in the files that a parse reads. */
export interface SourceMessages {
  readonly unexpectedList: string
  readonly unexpectedTable: string
  readonly unexpectedNull: string
  readonly repeatedSetting: Of<[otherKey: string]>
  readonly notATable: string
  readonly cannotRead: Of<[file: string, reason: string]>
  readonly fileNotFound: string
  readonly noFileReader: string
  readonly fileCycle: string
  readonly badSyntax: Of<[reason: string]>
  readonly badEncoding: Of<[encoding: string, line: number | undefined]>
  readonly tooManyLevels: Of<[limit: number]>
  readonly tooManyBytes: Of<[mebibytes: number]>
  readonly tooManyArguments: Of<[limit: number]>
  readonly unknownKey: Of<[key: string, file: string | undefined, nearest: string | undefined]>
  readonly duplicateKey?: Of<[key: string, file: string | undefined, line: number | undefined]>
  readonly foreignFile?: Of<[file: string, option: string]>
  readonly ignoredFalse?: string
  readonly unspellable?: string
  readonly unsafeInteger?: string
  readonly dataTooDeep?: Of<[limit: number]>
  /** The reason that `badSyntax` gets for a JSON config file. */
  readonly badJson?: Of<[slip: JsonSlip, line: number, column: number]>
  /** The reason that `badSyntax` gets for an argument file. */
  readonly openQuote?: Of<[quote: string, line: number]>
}

const JSON_SLIPS: Readonly<Record<JsonSlip, string>> = {
  noKey: 'expected a key in double quotes',
  noColon: "expected ':' after the key",
  noValue: 'expected a value',
  noComma: 'expected a comma, or a closing bracket or brace',
  earlyEnd: 'the file ends too soon; a closing bracket or brace may be missing',
  extraText: 'expected the end of the file',
  openString: 'the string has no closing quote on its line',
  openComment: 'the comment is never closed',
  badNumber: 'JSON has no such number; put it in double quotes',
  badEscape: 'the string has a backslash that starts no escape; write it twice',
  controlInString: 'the string has a tab or another control character; write it as an escape',
  bareWord: 'keys and text need double quotes',
  letterCase: 'JSON has only true, false and null, in lower case',
  singleQuote: 'a single quote; use a double quote (")',
  curlyQuote: 'a curly quote; use a straight double quote (")',
  typographicDash: 'a typographic dash; use a plain one (-)',
  hashComment: "a comment starts with '//', not '#'",
  codeFence: 'a Markdown code fence; remove its line',
  noBreakSpace: 'a no-break space; use a plain space',
  invisible: 'an invisible character or an unusual space; remove it',
}

export const sourceMessages: Required<SourceMessages> = {
  unexpectedList: "can't take a list here",
  unexpectedTable: "can't take a table here",
  unexpectedNull: "can't take null here",
  repeatedSetting: (otherKey) => `also set as ${otherKey}`,
  notATable: 'expected a table of settings',
  cannotRead: (file, reason) => `can't read ${file}: ${reason}`,
  fileNotFound: 'no such file',
  noFileReader: 'the context has no readFile',
  fileCycle: 'it includes itself, in a cycle',
  badSyntax: (reason) => `syntax error: ${reason}`,
  badEncoding: (encoding, line) =>
    `${line ? `line ${line} is not valid ${encoding}` : `it looks like ${encoding}`}; save it as UTF-8 or UTF-16`,
  tooManyLevels: (limit) => `over the limit of ${limit} levels of files`,
  tooManyBytes: (mebibytes) => `over the limit of ${mebibytes} MiB read from files`,
  tooManyArguments: (limit) => `over the limit of ${limit.toLocaleString('en')} arguments from files`,
  unknownKey: (key, file, nearest) =>
    `unknown key ${key} in ${file ?? 'the config'}${nearest ? `; did you mean ${nearest}?` : ''}`,
  duplicateKey: (key, file, line) =>
    line === undefined
      ? `duplicate key ${key} in ${file ?? 'the config'}; the one written with dots is used`
      : `duplicate key ${key} in ${file ?? 'the config'}, line ${line}; the last one is used`,
  foreignFile: (file, option) =>
    `skipped ${file}, which belongs to another user; if you trust it, name it with ${option}`,
  ignoredFalse: 'false chooses nothing here, so the default is used',
  unspellable: 'no command line can give it this value',
  unsafeInteger: 'the number is too large to be exact, and may have lost digits; quote it',
  dataTooDeep: (limit) => `nested deeper than the limit of ${limit.toLocaleString('en')} lists and tables`,
  badJson: (slip, line, column) => `line ${line}, column ${column}: ${JSON_SLIPS[slip]}`,
  openQuote: (quote, line) =>
    `line ${line}: the quote (${quote}) is never closed; close it, or put a backslash before it`,
}
