// Readers that take one of a few known words.

import { left, right } from 'fp-ts/lib/Either.js'
import { builtIn } from '../description/built-in.js'
import type { Value } from '../description/value.js'
import { refuseType } from '../description/wrong-types.js'
import { castTo } from '../support/cast.js'
import { checkItems, checkReader, refine, wordForResult } from './custom.js'

/**
 * How `choice` and `lookup` compare a word with their own.
 *
 * @example
 * const info: V.ChoiceInfo = { ignoreCase: true }
 * V.choice(['GET', 'POST'], info).read('get', {}) // => E.right('GET')
 */
export interface ChoiceInfo {
  /** Takes a word in any letter case. Of two choices that differ only in case, the one that is meant has to be typed exactly. */
  readonly ignoreCase?: boolean | undefined
}

/** Upper case comes first, so that `ß` and `SS` end up alike. */
const withoutCase = (word: string): string => word.toUpperCase().toLowerCase().normalize()

const fromEntries = <A>(
  entries: ReadonlyArray<readonly [string, A]>,
  info: ChoiceInfo | number | undefined,
): Value<A> => {
  // A number is the index that an array's `map` passes, as in `lists.map(V.choice)`.
  const ignoreCase = typeof info === 'object' && info?.ignoreCase
  const byWord = new Map(entries.map((entry) => [entry[0], entry]))
  const choices = [...byWord.keys()]
  const soleEntryLike = (word: string): readonly [string, A] | undefined => {
    const typed = withoutCase(word)
    const alike = [...byWord.values()].filter(([choice]) => withoutCase(choice) === typed)
    return alike.length === 1 ? alike[0] : undefined
  }
  return builtIn({
    facts: { kind: 'Choice' },
    name: 'str',
    choices: choices.map((value) => ({ value })),
    form: ignoreCase ? { _tag: 'AnyCase' } : undefined,
    showDefault: (shown) => entries.find(([, result]) => result === shown)?.[0],
    read: (word) => {
      const entry = byWord.get(word) ?? (ignoreCase ? soleEntryLike(word) : undefined)
      return entry ? right(entry[1]) : left({ _tag: 'NotAChoice', word, choices })
    },
  })
}

/**
 * One of these words, with its literal type. With `ignoreCase` it may be typed in any case, and is given as it is
 * written here. A number as `info` is ignored, so that this can be given to an array's `map`.
 *
 * @example
 * P.parse(P.command('sort', P.option('--by', V.choice(['name', 'size']))))(['--by=size']) // => E.right('size')
 */
export const choice = <const Word extends string>(
  words: ReadonlyArray<Word>,
  info?: ChoiceInfo | number,
): Value<Word> => {
  checkItems(words, 'V.choice()', "an array of words, such as ['a', 'b']")
  return fromEntries(
    Array.from(words, (word) => [String(word), word]),
    info,
  )
}

/**
 * One of a record's keys, which gives what the record holds there. `info` is as for `choice`.
 *
 * @example
 * const level = V.lookup({ debug: 10, info: 20 })
 * P.parse(P.command('log', P.option('--level', level)))(['--level', 'info']) // => E.right(20)
 */
export const lookup = <const Table extends Readonly<Record<string, unknown>>>(
  table: Table,
  info?: ChoiceInfo | number,
): Value<Table[keyof Table]> => {
  const isRecord = typeof table === 'object' && table !== null && !(table instanceof Map)
  if (!isRecord) refuseType('V.lookup()', 'a plain record, such as { low: 1, high: 2 }', table)
  return fromEntries(castTo(Object.entries(table)), info)
}

/**
 * Reads with `value`, and accepts only these results. So `02` is the choice 2.
 *
 * @example
 * P.parse(P.command('ping', P.option('--ip', V.choiceOf(V.int, [4, 6]))))(['--ip', '6']) // => E.right(6)
 */
export const choiceOf = <A extends string | number | bigint | boolean, const B extends A>(
  value: Value<A>,
  allowed: ReadonlyArray<B>,
): Value<B> => {
  checkReader(value, 'V.choiceOf()')
  checkItems(allowed, 'V.choiceOf()', 'an array of results, such as [1, 2]')
  const { form } = value
  const results = [...allowed]
  const choices = results.map((result) => wordForResult(value, result))
  return {
    ...refine(value, (a) => {
      const found = results.find((result) => result === a)
      return found === undefined ? left({ _tag: 'NotAChoice', word: wordForResult(value, a), choices }) : right(found)
    }),
    choices: choices.map((word) => ({ value: word })),
    // The parts of a `oneOf` would offer words that are not among these.
    form: form?._tag === 'OneOf' ? undefined : form,
  }
}

/**
 * Describes a reader's choices, for help, completion and a prompt's menu.
 *
 * @example
 * const mode = pipe(V.choice(['fast', 'safe']), V.describeChoices({ fast: 'skip the checks' }))
 * P.formatHelp(P.command('run', P.option('--mode', mode))).includes('skip the checks') // => true
 */
export const describeChoices =
  (descriptions: Readonly<Record<string, string>>) =>
  <A>(value: Value<A>): Value<A> => {
    const isRecord = typeof descriptions === 'object' && descriptions !== null
    if (!isRecord) refuseType('V.describeChoices()', 'a record of descriptions', descriptions)
    checkReader(value, 'V.describeChoices()')
    return {
      ...value,
      choices: value.choices?.map((candidate) =>
        Object.hasOwn(descriptions, candidate.value)
          ? { value: candidate.value, description: descriptions[candidate.value] }
          : candidate,
      ),
    }
  }
