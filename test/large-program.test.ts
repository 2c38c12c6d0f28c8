// A program of docker's shape, which the benchmark times too.
import * as P from 'fp-argparse'
import { main } from 'fp-argparse/cli'
import { formatManPages } from 'fp-argparse/manual'
import { invokeAction } from 'fp-argparse/testing'
import { expect, test, vi } from 'vitest'
import './bench/programs/large/fp-argparse.mjs'
import { execute, testWith } from './support/programs.js'

// Importing the program hands its command to `main`.
vi.mock('fp-argparse/cli', async (original) => ({ ...(await original()), main: vi.fn() }))
const [dock] = main.mock.calls[0]

const printed = async (line, world?) => {
  const { stdout, stderr } = await invokeAction(dock, line, world)
  return stdout + stderr
}
const valuesOf = async (line, world?) => JSON.parse((await printed(line, world)).replace(/^[^{]*/, ''))

test('it is sound', () => {
  expect(P.check(dock)._tag).toBe('Right')
  expect(P.lint(dock)).toEqual([])
})

test('its help fits on two screens, and has its commands in sections', async () => {
  const help = await printed('--help')
  expect(help.split('\n').length).toBeLessThanOrEqual(2 * 24)
  expect(help.match(/^\S.*:$/gm)).toEqual(['common commands:', 'management:', 'commands:', 'options:'])
})

test('no line of any help is wider than 80 columns, and no usage takes more than two', () => {
  const all = P.formatHelp(dock, { columns: 80 }, { show: 'all' })
  const usages = all.match(/^usage: .*(\n .*)*/gm)
  expect(usages).toHaveLength(70)
  expect(usages.filter((usage) => usage.split('\n').length > 2)).toEqual([])
  expect(all.split('\n').filter((line) => line.length > 80)).toEqual([])
})

test('`run` has forty options, and all that follows the image is its command', async () => {
  expect((await printed('run --help')).match(/^ +(-\w, )?--(?!help)/gm)).toHaveLength(40)
  expect(await valuesOf('-D run -it --rm -p 80:80 -e A=1 -e B=2 -h web ubuntu ls -l --help')).toMatchObject({
    debug: true,
    interactive: true,
    tty: true,
    rm: true,
    publish: ['80:80'],
    env: ['A=1', 'B=2'],
    hostname: 'web',
    image: 'ubuntu',
    command: ['ls', '-l', '--help'],
  })
})

test('a flag of `run` takes true or false', async () => {
  const values = await valuesOf('container run --rm=false --init=true -it ubuntu')
  expect([values.rm, values.init, values.tty]).toEqual([undefined, true, true])
})

test('a command of the second level gets the globals', async () =>
  expect(await printed('network rm -f a b', { env: { DOCK_HOST: 'there' } })).toBe(
    'network rm {"force":true,"host":"there","logLevel":"info","network":["a","b"]}\n',
  ))

test('a bad line takes a few lines to explain', async () =>
  expect(await printed('container run --pul=sometimes')).toBe(`\
dock container run: error: argument --pull: invalid choice: 'sometimes' (choose from 'always', 'missing', 'never')
dock container run: error: the following arguments are required: image

usage: dock container run [options] image [command ...]
Run 'dock container run --help' for more.
`))

testWith('mandoc')('its man pages pass mandoc', async () => {
  const pages = formatManPages(dock, { date: '2024-02-29', source: 'dock 1.0' })
  expect(Object.keys(pages)).toHaveLength(70)
  for (const input of [pages['dock.1'], pages['dock-container.1'], pages['dock-container-run.1']]) {
    expect(await execute('mandoc', ['-Tlint'], { input })).toEqual({ stdout: '', stderr: '', exitCode: 0 })
  }
})
