// What the program does. It knows nothing of command lines.
import type { FileFailure, Host } from 'fp-argparse/cli'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'

export interface Mark {
  readonly url: string
  readonly added: string
  readonly tags: ReadonlyArray<string>
}

type Duplicate = { readonly _tag: 'Duplicate'; readonly url: string }
type NotFound = { readonly _tag: 'NotFound'; readonly url: string }
export type StoreError = FileFailure | { readonly _tag: 'Corrupt'; readonly path: string }

export interface Store {
  readonly store: {
    readonly load: RTE.ReaderTaskEither<Host, StoreError, ReadonlyArray<Mark>>
    readonly save: (marks: ReadonlyArray<Mark>) => RTE.ReaderTaskEither<Host, StoreError, void>
  }
}

export interface Clock {
  readonly now: () => Date
}

export const load = RTE.asksReaderTaskEitherW(({ store }: Store) => store.load)

const save = (marks: ReadonlyArray<Mark>) => RTE.asksReaderTaskEitherW(({ store }: Store) => store.save(marks))

export const addMark = ({ href: url }: URL) =>
  pipe(
    load,
    RTE.filterOrElseW(
      (marks) => marks.every((mark) => mark.url !== url),
      (): Duplicate => ({ _tag: 'Duplicate', url }),
    ),
    RTE.bindTo('marks'),
    RTE.apSW(
      'added',
      RTE.asks(({ now }: Clock) => now().toISOString().slice(0, 10)),
    ),
    RTE.flatMap(({ marks, added }) => save([...marks, { url, added, tags: [] }])),
  )

const retag = ({ href: url }: URL, change: (tags: Mark['tags']) => Mark['tags']) =>
  pipe(
    load,
    RTE.filterOrElseW(
      (marks) => marks.some((mark) => mark.url === url),
      (): NotFound => ({ _tag: 'NotFound', url }),
    ),
    RTE.flatMap((marks) => save(marks.map((mark) => (mark.url === url ? { ...mark, tags: change(mark.tags) } : mark)))),
  )

export const addTag = ([url, tag]: readonly [URL, string]) => retag(url, (tags) => [...new Set([...tags, tag])])

export const removeTag = ([url, tag]: readonly [URL, string]) => retag(url, (tags) => tags.filter((one) => one !== tag))
