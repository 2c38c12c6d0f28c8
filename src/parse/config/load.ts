// Reads one config file into data.

import { type Either, left, right } from 'fp-ts/lib/Either.js'
import type { ConfigFileInfo } from '../../description/info.js'
import type { FileFault } from '../../outcome/errors.js'
import { reasonOf } from '../../support/conversions.js'
import { readFileText } from '../scan/index.js'
import type { Tokens } from '../scan/tokens.js'
import { type Data, NULL } from './data.js'
import { dataOfDecoded } from './decoded-data.js'
import { checkJson, type Duplicate } from './json-check.js'
import { dataOfJson } from './json-data.js'

export type Loaded = Either<FileFault, { readonly data: Data; readonly duplicates: ReadonlyArray<Duplicate> }>

/** `replace` would keep an object for each line until its result is used, which millions of lines can't afford. */
const withLineFeeds = (text: string): string => text.split('\r\n').join('\n').split('\r').join('\n')

const loadJson = (text: string): Loaded => {
  if (text.trim() === '') return right({ data: NULL, duplicates: [] })
  const checked = checkJson(text)
  return checked._tag === 'Left' ? checked : right({ data: dataOfJson(text), duplicates: checked.right })
}

export const loadConfig = (file: string, { decode }: ConfigFileInfo, tokens: Tokens): Loaded => {
  const text = readFileText(file, tokens)
  if (text._tag === 'Left') return text
  if (decode === undefined) return loadJson(text.right)
  try {
    return right({ data: dataOfDecoded(decode(withLineFeeds(text.right), file)), duplicates: [] })
  } catch (thrown) {
    return left({ _tag: 'Syntax', reason: reasonOf(thrown) })
  }
}
