// The whole program, with a made-up clock and a made-up disk. No process is started.
import { deepEqual, equal, match } from 'node:assert/strict'
import { test } from 'node:test'
import { handle } from 'fp-argparse/cli'
import { invokeAction } from 'fp-argparse/testing'
import { marks, runMarks } from './command.js'
import { storeAt } from './store.js'

const program = handle(marks, (action) =>
  runMarks(action, { store: storeAt(action.globals.file), now: () => new Date('2030-01-02') }),
)

const mark = { url: 'https://a.test/', added: '2030-01-02', tags: [] }
const files = { 'marks.json': JSON.stringify([mark]) }

test('a new bookmark gets the date', async () => {
  deepEqual((await invokeAction(program, 'add https://a.test')).files, files)
})

test('a tag is kept, and listed', async () => {
  const tagged = await invokeAction(program, 'tag add https://a.test news', { files })
  equal((await invokeAction(program, 'list', { files: tagged.files })).stdout, '2030-01-02 https://a.test/ news\n')
})

test('each error has its code', async () => {
  equal((await invokeAction(program, 'add https://a.test', { files })).exitCode, 3)
  equal((await invokeAction(program, 'list --file bad', { files: { bad: '{}' } })).exitCode, 4)
})

test('an unknown bookmark shows the usage of the subcommand', async () => {
  const { stderr, exitCode } = await invokeAction(program, 'tag remove https://b.test news', { files })
  match(stderr, /^usage: marks tag remove /)
  equal(exitCode, 2)
})
