// The whole sentence for an error or a warning: what is wrong, with which argument, and where that came from.

import type { Nargs } from '../description/value.js'
import type { FileFault, Origin, ParseError, Warning } from '../outcome/errors.js'
import { nearest } from '../support/nearest.js'
import { echoLines, echoText, echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import { refusalText } from './refusal-sentences.js'

type Finding = ParseError | Warning

/** These are about a key of a config, so their sentences say where they came from. */
type KeyFinding = Extract<Finding, { _tag: 'UnknownKey' | 'DuplicateKey' }>

/** The most characters of unrecognized words that one error shows. */
const LONGEST_LIST = 400

const wordsText = (words: ReadonlyArray<string>, messages: AllMessages): string => {
  let text = ''
  for (const [count, word] of words.entries()) {
    if (text.length + 1 >= LONGEST_LIST) return messages.moreWords(text, words.length - count)
    text += count === 0 ? echoWord(word) : ` ${echoWord(word)}`
  }
  return text
}

const arityText = (nargs: Nargs | undefined, messages: AllMessages): string => {
  if (typeof nargs === 'number') return messages.expectedExactly(nargs)
  return nargs === '+' ? messages.expectedAtLeastOne : nargs === '?' ? messages.expectedAtMostOne : messages.expectedOne
}

const fileFaultText = (fault: FileFault, messages: AllMessages): string => {
  switch (fault._tag) {
    case 'NotFound':
      return messages.fileNotFound
    case 'NoReader':
      return messages.noFileReader
    case 'Cycle':
      return messages.fileCycle
    case 'Unreadable':
      return echoText(fault.reason)
    case 'Syntax':
      if (fault.json) return messages.badSyntax(messages.badJson(fault.json.slip, fault.json.line, fault.json.column))
      if (fault.openQuote) return messages.badSyntax(messages.openQuote(fault.openQuote.quote, fault.openQuote.line))
      return messages.badSyntax(echoText(fault.reason.trim().replace(/\s+/g, ' ')))
    case 'Encoding':
      return messages.badEncoding(fault.encoding, fault.line)
    case 'TooDeep':
      return messages.tooManyLevels(fault.limit)
    case 'DeepData':
      return messages.dataTooDeep(fault.limit)
    case 'TooLarge':
      return messages.tooManyBytes(fault.limit / 2 ** 20)
    case 'TooManyArguments':
      return messages.tooManyArguments(fault.limit)
  }
}

const CAUSES = {
  blanks: 'optionWithBlanks',
  several: 'optionAmongSeveral',
  dash: 'optionWithTypographicDash',
  quotes: 'optionInQuotes',
} as const

const DEPRECATIONS = {
  option: 'deprecatedOption',
  argument: 'deprecatedArgument',
  command: 'deprecatedCommand',
} as const

const SHAPES = { list: 'unexpectedList', table: 'unexpectedTable', null: 'unexpectedNull' } as const

const faultText = (fault: Exclude<Finding, KeyFinding>, messages: AllMessages): string => {
  switch (fault._tag) {
    // How the tokens are written.
    case 'Unrecognized':
      return messages.unrecognized(wordsText(fault.words, messages), fault.words.length)
    case 'Ambiguous':
      return messages.ambiguous(echoWord(fault.word), fault.matches)
    case 'MissingValue':
      return arityText(fault.nargs, messages)
    case 'UnexpectedValue':
      return messages.unexpectedValue(quote(fault.word))
    case 'MissingTerminator':
      return messages.missingTerminator(quote(fault.terminator))
    case 'LooksLikeOption':
      return messages[CAUSES[fault.cause]](quote(fault.word), quote(fault.option))
    case 'LooksLikeComment':
      // The line is not shown, since people keep old passwords in comments.
      return messages.commentAsArgument
    case 'StrayBlanks':
      return messages.strayBlanks(quote(fault.word))

    // Which arguments were given.
    case 'InvalidValue':
      return refusalText(fault.refusal, messages)
    case 'Missing':
      return messages.required(fault.arguments)
    case 'MissingChoice':
      return messages.oneRequired(
        fault.branches.map((needs) => (needs.length > 1 ? `(${needs.join(' ')})` : needs.join(''))),
      )
    case 'Conflict':
      return messages.conflict(fault.other + (fault.otherWord === undefined ? '' : ` ${echoWord(fault.otherWord)}`))
    case 'TooFew':
      return messages.tooFew(fault.limit)
    case 'TooMany':
      return messages.tooMany(fault.limit)
    case 'Rejected':
      return fault.keepsLines ? echoLines(fault.reason) : echoText(fault.reason)
    case 'Unsatisfiable':
      return messages.unsatisfiable
    case 'Repeated':
      return messages.givenAgain
    case 'Deprecated': {
      const warning = messages[DEPRECATIONS[fault.kind]](quote(fault.name))
      return fault.advice === undefined ? warning : messages.withAdvice(warning, echoText(fault.advice))
    }

    // Settings and files.
    case 'BadSetting':
      return messages[SHAPES[fault.found]]
    case 'UnsafeInteger':
      return messages.unsafeInteger
    case 'DeepSetting':
      return messages.dataTooDeep(fault.limit)
    case 'RepeatedSetting':
      return messages.repeatedSetting(quote(fault.other))
    case 'Unspellable':
      return messages.unspellable
    case 'NotATable':
      return messages.notATable
    case 'BadFile':
      return messages.cannotRead(quote(fault.file), fileFaultText(fault.fault, messages))
    case 'ForeignFile':
      return messages.foreignFile(quote(fault.file), fault.option)
    case 'IgnoredFalse':
      return messages.ignoredFalse
  }
}

/** The key is shown in full, with the names of subcommands before it. */
const keyText = (finding: KeyFinding, messages: AllMessages): string => {
  const { key, file } = finding.origin?._tag === 'Config' ? finding.origin : { key: finding.key, file: undefined }
  if (finding._tag === 'DuplicateKey') return messages.duplicateKey(quote(key), file && echoWord(file), finding.line)
  const guess = nearest(finding.key, finding.known)
  return messages.unknownKey(quote(key), file && echoWord(file), guess && quote(guess))
}

export const located = (text: string, origin: Origin | undefined, messages: AllMessages): string => {
  if (origin === undefined) return text
  if (origin._tag === 'Env') return messages.fromVariable(text, origin.variable)
  if (origin._tag === 'ArgumentFile') return messages.fromArgumentFile(text, echoWord(origin.file), origin.line)
  return messages.fromConfig(
    text,
    origin.key === '' ? undefined : quote(origin.key),
    origin.file && echoWord(origin.file),
  )
}

export const sentenceOf = (finding: Finding, messages: AllMessages): string => {
  if (finding._tag === 'UnknownKey' || finding._tag === 'DuplicateKey') return keyText(finding, messages)
  const fault = faultText(finding, messages)
  return located('argument' in finding ? messages.ofArgument(finding.argument, fault) : fault, finding.origin, messages)
}
