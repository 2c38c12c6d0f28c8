// What `fp-argparse/cli` exports, and what it loads.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as Main from 'fp-argparse'
import * as Cli from 'fp-argparse/cli'
import * as Node from 'fp-argparse/node'
import { invokeAction } from 'fp-argparse/testing'
import * as Value from 'fp-argparse/Value'
import { expect, test } from 'vitest'
import { folderWith, node, program, root } from '../support/programs.js'

const namesIn = (entry: object) => Object.keys(entry).sort()

test('it has all of node and Value, and all of the main entry but its interpreters', () => {
  expect(namesIn(Cli)).toEqual([...namesIn(Node), 'P', 'V', 'pipe'].sort())
  expect(namesIn(Cli.V)).toEqual(namesIn(Value))
  const interpreter = /^(parse|check|format|render|describe|lint|english|olderPython)/
  expect(namesIn(Cli.P)).toEqual(namesIn(Main).filter((name) => !interpreter.test(name)))
})

test('values from either entry work with the other', async () => {
  const parser = Cli.P.struct({ a: Main.option('-a', Cli.V.int), b: Cli.P.many(Cli.P.option('-b', Value.int)) })
  const go = Node.handle(Main.command('go', parser), ({ a, b }) => Node.failure(`${a} ${b}`, 3))
  const tool = Cli.P.command('t', Cli.dispatch([go]))
  expect(await invokeAction(tool, 'go -a1 -b2 -b3')).toMatchObject({ stderr: 't: error: 1 2,3\n', exitCode: 3 })
  expect(Main.formatUsage(tool)).toBe('usage: t [-h] {go} ...\n')
})

test.each([
  ['a good line', '-n7', [], '7\n', 0],
  ['a line with a config', 'sub --config c.json', ['config-reader', 'config'], '8\n', 0],
  ['help', '-h', ['help-printer', 'help'], 'usage: t', 0],
  ['a bad line', '-nx', ['printer', 'errors', 'help'], "invalid int value: 'x'", 2],
])('%s needs only its own chunks', async (_, line, chunks, text, exitCode) => {
  const files = ['cli.js', ...['core', ...chunks].map((name) => `chunks/${name}.js`)]
  const folder = folderWith({
    ...Object.fromEntries(files.map((file) => [file, readFileSync(join(root, 'dist', file))])),
    'package.json': '{ "type": "module" }',
    'c.json': '{ "m": 8 }',
    'main.js': `import { main, P, V } from './cli.js'
      const sub = P.command('sub', P.struct({ file: P.configFile('--config'), m: P.option('--m', V.int) }))
      await main(P.command('t', P.oneOf([P.option('-n', V.int), P.subcommands([sub])])), (n) => console.log(n.value?.m ?? n))`,
  })
  const result = await node(join(folder, 'main.js'), line.replace('c.json', join(folder, 'c.json')).split(' '))
  expect([result.stdout + result.stderr, result.exitCode]).toEqual([expect.stringContaining(text), exitCode])
})

test.each(['cli', 'node'])('%s reads files on a Node with no getBuiltinModule', async (entry) => {
  const script = program(`delete process.getBuiltinModule
    const { main, inputFile, programName } = await import('fp-argparse/${entry}')
    const P = await import('fp-argparse')
    await main(P.command(programName(), P.argument('in', inputFile())), ({ path }) => console.log(path))`)
  expect(await node(script, ['package.json'])).toEqual({ stdout: 'package.json\n', stderr: '', exitCode: 0 })
})

test("node's host reads files there even before a run", async () => {
  const script = program(`delete process.getBuiltinModule
    console.log((await import('fp-argparse/node')).nodeHost.stat('package.json'))`)
  expect(await node(script)).toEqual({ stdout: 'file\n', stderr: '', exitCode: 0 })
})

test('it works under require', async () => {
  const source = "const { main, P } = require('fp-argparse/cli'); main(P.command('t', P.flag('-v')), console.log)"
  const script = join(folderWith({ 'main.cjs': source }, join(root, '.examples')), 'main.cjs')
  expect((await node(script, ['-h'])).stdout).toMatch(/^usage: t \[-h\] \[-v\]/)
})
