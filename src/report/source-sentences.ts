import type { Place } from '../outcome/place.js'
import type { FileFault, SourceFault, SourceWarning } from '../outcome/source-faults.js'
import { nearest } from '../support/nearest.js'
import { echoText, echoWord, quote } from '../text/escape-terminal.js'
import type { AllMessages } from '../text/messages/index.js'
import type { Sentences } from './sentence-table.js'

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

/** The key in full, with the names of subcommands before it, and its file. */
const keyAndFileOf = ({ key, origin }: Place & { readonly key: string }): [key: string, file: string | undefined] =>
  origin?._tag === 'Config' ? [quote(origin.key), origin.file && echoWord(origin.file)] : [quote(key), undefined]

export const sourceSentences: Sentences<(SourceFault | SourceWarning) & Place> = {
  BadSetting: ({ found }, messages) =>
    ({ list: messages.unexpectedList, table: messages.unexpectedTable, null: messages.unexpectedNull })[found],
  UnsafeInteger: (_, messages) => messages.unsafeInteger,
  DeepSetting: ({ limit }, messages) => messages.dataTooDeep(limit),
  RepeatedSetting: ({ other }, messages) => messages.repeatedSetting(quote(other)),
  Unspellable: (_, messages) => messages.unspellable,
  NotATable: (_, messages) => messages.notATable,
  BadFile: ({ file, fault }, messages) => messages.cannotRead(quote(file), fileFaultText(fault, messages)),
  UnknownKey: (warning, messages) => {
    const guess = nearest(warning.key, warning.known)
    return messages.unknownKey(...keyAndFileOf(warning), guess && quote(guess))
  },
  DuplicateKey: (warning, messages) => messages.duplicateKey(...keyAndFileOf(warning), warning.line),
  ForeignFile: ({ file, option }, messages) => messages.foreignFile(quote(file), option),
  IgnoredFalse: (_, messages) => messages.ignoredFalse,
}

/** Whether a sentence already says which file or variable it is about. */
export const namesItsOrigin = ({ _tag }: { readonly _tag: string }): boolean =>
  _tag === 'UnknownKey' || _tag === 'DuplicateKey'
