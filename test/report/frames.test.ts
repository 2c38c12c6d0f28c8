import * as P from 'fp-argparse'
import { handle } from 'fp-argparse/cli'
import { invoke, invokeAction } from 'fp-argparse/testing'
import { expect, test } from 'vitest'
import { commandOf } from '../support/lines.js'

const tool = commandOf(P.tuple(P.flag('--verbose'), P.flag('--old', { deprecated: true })), { usage: false })
const stop = P.parse(tool)(['--verbsoe']).left

test('the labels of errors and hints are coloured, and nothing else of their lines', () => {
  expect(P.render(stop, { color: true }).stderr).toBe(
    "t: \x1b[1;31merror:\x1b[0m unrecognized arguments: --verbsoe\nt: \x1b[1;36mhint:\x1b[0m did you mean '--verbose' instead of '--verbsoe'?\n",
  )
  expect(invoke(tool, '--verbsoe').stderr).not.toContain('\x1b')
})

test('a run colours its warnings', async () => {
  const { stderr } = await invokeAction(
    handle(tool, () => {}),
    '--old',
    { env: { FORCE_COLOR: '1' } },
  )
  expect(stderr).toBe("t: \x1b[1;33mwarning:\x1b[0m option '--old' is deprecated\n")
})

test.each([
  [(prog, text) => `${prog} : erreur grave : ${text}`, 't : \x1b[4merreur grave :\x1b[0m full\n'],
  [(_, text) => `Error: ${text}`, '\x1b[4mError:\x1b[0m full\n'],
  [(prog, text) => `${prog}: ${text}`, 't: full\n'],
  [(prog, text) => JSON.stringify({ prog, text }), '{"prog":"t","text":"full"}\n'],
])('the label is found in any frame: %#', (error, line) =>
  expect(P.formatFailure(tool, 'full', { color: true, theme: { error: 'underline' }, messages: { error } })).toBe(line),
)
