// The command line, and the one place where errors become exit codes.
import {
  dispatch,
  type EarlyExit,
  type ErrorOf,
  failure,
  type Host,
  handle,
  P,
  pipe,
  stdout,
  toReaderTaskEither,
  usageError,
  V,
  write,
} from 'fp-argparse/cli'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { addMark, addTag, type Clock, load, removeTag, type Store } from './marks.js'

const url = P.argument('url', V.url)
const tagging = P.tuple(url, P.argument('tag', V.string))

const add = handle(P.command('add', url, { help: 'keep a bookmark' }), addMark)

const list = handle(P.command('list', P.struct({}), { help: 'show them all' }), () =>
  pipe(
    load,
    RTE.map((all) => all.map(({ added, url, tags }) => `${[added, url, ...tags].join(' ')}\n`)),
    RTE.flatMap((lines) => write(stdout, lines.join(''))),
  ),
)

const tags = dispatch([handle(P.command('add', tagging), addTag), handle(P.command('remove', tagging), removeTag)])

const globals = P.struct({ file: pipe(P.option('--file', V.path()), P.withDefault('marks.json')) })

export const marks = P.command(
  'marks',
  dispatch([add, list, P.command('tag', tags, { help: 'change tags' })], { globals }),
)

type MarksAction = P.TypeOf<typeof marks>

/** When a handler gains an error, this no longer compiles. */
const toFailure = (error: ErrorOf<MarksAction>): EarlyExit => {
  switch (error._tag) {
    case 'Duplicate':
      return failure(`${error.url} is kept already`, 3)
    case 'NotFound':
      return usageError(`${error.url} is not a bookmark`)
    case 'Corrupt':
      return failure(`${error.path} is not a list of bookmarks`, 4)
    case 'FileFailure':
      return error
  }
}

export const runMarks = (action: MarksAction, services: Store & Clock) =>
  pipe(
    toReaderTaskEither(action),
    RTE.local((host: Host) => ({ ...host, ...services })),
    RTE.mapLeft(toFailure),
  )
