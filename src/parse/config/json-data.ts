// The data of a JSON text that `checkJson` has passed. It is read from the text on demand, so numbers keep their spelling.

import { right } from 'fp-ts/lib/Either.js'
import { createScanner, type JSONScanner } from 'jsonc-parser'
import { type Data, NULL } from './data.js'

interface JsonText {
  readonly text: string
  readonly scanner: JSONScanner
}

/** Scans the first token at or after `from`, and gives its offset. The scanner then stands at that token's end. */
const scanTokenFrom = ({ text, scanner }: JsonText, from: number): number => {
  for (let start = from; ; start = scanner.getPosition()) {
    // The scanner would copy a run of blanks one character at a time.
    while (text.charCodeAt(start) <= 0x20) start++
    scanner.setPosition(start)
    scanner.scan()
    const isComment = text[start] === '/'
    if (!isComment) return start
  }
}

const opens = (char: string | undefined): boolean => char === '[' || char === '{'
const closes = (char: string | undefined): boolean => char === ']' || char === '}'

/** Where the value ends whose first token, at `start`, has just been scanned. */
const endOfValue = (json: JsonText, start: number): number => {
  for (let depth = opens(json.text[start]) ? 1 : 0; depth > 0; ) {
    const char = json.text[scanTokenFrom(json, json.scanner.getPosition())]
    if (opens(char)) depth++
    else if (closes(char)) depth--
  }
  return json.scanner.getPosition()
}

/** The values directly inside the list or the table that opens at `open`. A table's keys come as values too. */
function* valuesIn(json: JsonText, open: number): Iterable<Data> {
  for (let start = scanTokenFrom(json, open + 1); !closes(json.text[start]); ) {
    const isPunctuation = json.text[start] === ',' || json.text[start] === ':'
    const value = isPunctuation ? undefined : dataAt(json, start)
    // Whoever takes the value may move the scanner, so the place to go on from is found first.
    const end = endOfValue(json, start)
    if (value) yield value
    start = scanTokenFrom(json, end)
  }
}

function* entriesOfJsonTable(json: JsonText, open: number): Iterable<readonly [string, Data]> {
  let key: string | undefined
  for (const value of valuesIn(json, open)) {
    if (key !== undefined) yield [key, value]
    key = key === undefined && value._tag === 'Word' ? value.word : undefined
  }
}

/** The list or the table that opens at `open`, without its blanks, its comments and its trailing commas. */
const strictJsonOf = (json: JsonText, open: number): string => {
  const { text, scanner } = json
  const end = endOfValue(json, scanTokenFrom(json, open))
  // Tokens that touch each other are copied as one piece.
  const pieces: string[] = []
  let pieceStart = open
  let pieceEnd = open
  for (let position = open; position < end; ) {
    const start = scanTokenFrom(json, position)
    position = scanner.getPosition()
    if (text[start] === ',' && closes(text[scanTokenFrom(json, position)])) continue
    if (start !== pieceEnd) {
      pieces.push(text.slice(pieceStart, pieceEnd))
      pieceStart = start
    }
    pieceEnd = position
  }
  return pieces.join('') + text.slice(pieceStart, pieceEnd)
}

const containerAt = (json: JsonText, open: number): Data => {
  const toJson = () => right(strictJsonOf(json, open))
  const toObject = (): object => JSON.parse(strictJsonOf(json, open))
  return json.text[open] === '['
    ? { _tag: 'List', items: () => valuesIn(json, open), toJson, toObject }
    : { _tag: 'Table', entries: () => entriesOfJsonTable(json, open), toJson, toObject }
}

/** The value whose first token, at `start`, has just been scanned. */
const dataAt = (json: JsonText, start: number): Data => {
  const char = json.text[start]
  if (opens(char)) return containerAt(json, start)
  if (char === 'n' || char === undefined) return NULL
  const _tag = char === '"' ? 'Word' : char === 't' || char === 'f' ? 'Boolean' : 'Numeral'
  return { _tag, word: json.scanner.getTokenValue() }
}

/** A text with no value in it gives `Null`. */
export const dataOfJson = (text: string): Data => {
  const json = { text, scanner: createScanner(text) }
  return dataAt(json, scanTokenFrom(json, 0))
}
