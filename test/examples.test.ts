// Each program in docs/examples, as a process.
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { cleanEnv, example, folderWith, node } from './support/programs.js'

const running = (name, files = {}) => {
  const cwd = folderWith(files)
  return Object.assign(
    (line, options = {}) => node(example(name), line.split(' ').filter(Boolean), { cwd, ...options }),
    { cwd },
  )
}

const printed = (stdout) => ({ stdout, stderr: '', exitCode: 0 })
const failed = (message, exitCode) => ({
  stdout: '',
  stderr: expect.stringContaining(`: error: ${message}\n`),
  exitCode,
})

test('copy', async () => {
  const copy = running('copy', {
    a: '1',
    b: '2',
    'out/keep': '',
    'bin/scp': '#!/bin/sh\necho "$@" >> calls\n[ -e tried ] || ! touch tried\n',
  })
  expect(await copy('a --local b out')).toEqual(printed('a -> out/a\nb -> out/b\n'))
  expect(readFileSync(join(copy.cwd, 'out/b'), 'utf8')).toBe('2')
  expect(await copy('a --host h there --port 2', { env: { PATH: `${copy.cwd}/bin:${cleanEnv.PATH}` } })).toEqual(
    printed('a -> h:there\n'),
  )
  expect(readFileSync(join(copy.cwd, 'calls'), 'utf8')).toBe('-P 2 -- a h:there\n'.repeat(2))
  expect(await copy('--local a b c')).toEqual(failed('c is not a folder', 2))
  expect(await copy('--local --port 1 a c')).toEqual(failed('argument --port: not allowed with argument --local', 2))
  expect(await copy('-h', { env: { COLUMNS: '200' } })).toEqual(
    printed(expect.stringMatching(/^usage: copy .* dest\n\nCopy files\.\n/)),
  )
})

test('calc', async () => {
  const calc = running('calc')
  expect(await Promise.all(['-2 3', '2 -q -1', '2 3 -v'].map((line) => calc(line)))).toEqual(
    ['-2^3 = -8\n', '0.5\n', '2 to the power 3 is 8\n'].map(printed),
  )
  expect(await calc('-vq 2 3')).toEqual(failed('argument -q/--quiet: not allowed with argument -v/--verbose', 2))
})

test('ls', async () => {
  const ls = running('ls', { a: '1', b: '123', '.c': '12' })
  expect(await ls('')).toEqual(printed('a\nb\n'))
  expect(await ls('-lar --sort size .')).toEqual(printed('         1 a\n         2 .c\n         3 b\n'))
  expect(await ls('a')).toEqual(failed("argument folder: 'a' is not a folder", 2))
})

test('http', async () => {
  const server = createServer(async (request, response) => {
    if (request.url === '/gone') response.writeHead(404).end()
    else response.end([request.method, request.headers.a, request.headers.b, await text(request)].join())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const url = `http://127.0.0.1:${server.address().port}`
  const http = running('http', { body: 'from a file' })
  expect(await http(`get -H A:1 ${url} -H B:2:3`)).toEqual(printed('GET,1,2:3,'))
  expect(await http(`post ${url} -d hello`)).toEqual(printed('POST,,,hello'))
  expect(await http(`post ${url} -f body`)).toEqual(printed('POST,,,from a file'))
  expect(await http(`post ${url} -f -`, { input: 'piped' })).toEqual(printed('POST,,,piped'))
  expect(await http(`post ${url} -f body -d x`)).toEqual(
    failed('argument -d/--data: not allowed with argument -f/--file', 2),
  )
  expect(await http(`get ${url}/gone`)).toEqual(failed('404 Not Found', 22))
})

test('vcs', async () => {
  const vcs = running('vcs', { a: '' })
  expect(await vcs('commit -m x')).toEqual(failed('nothing is staged', 1))
  expect(await vcs('add a -v')).toEqual(printed('saved .vcs.json\n'))
  await vcs('ci -m -first-')
  expect(await vcs('log --format full')).toEqual(printed('-first-: a\n'))
  await vcs('remote add origin https://example.com/ --store other')
  expect(await vcs('remote', { env: { VCS_STORE: 'other' } })).toEqual(printed('origin https://example.com/\n'))
  expect(await vcs('remote rm origin')).toEqual(failed('no remote is called origin', 1))
  expect(await vcs('--completion-request fish remote a')).toEqual(printed('none\t\nadd\tadd a remote\n'))
  expect((await vcs('manual')).stdout).toContain('.SS "vcs remote add"')
})

test('ship', async () => {
  const ship = running('ship', { 'old/index.html': 'old', 'new/index.html': 'new', 'ship.json': '{ "root": "www" }' })
  const signed = { env: { SHIP_KEY: 'hunter22' } }
  const page = join(ship.cwd, 'www/production/web/1/index.html')
  expect(await ship('deploy web old -r 1')).toEqual(failed('the variable SHIP_KEY is required', 2))
  expect(await ship('deploy web old -r 1 -s production', signed)).toEqual(printed('web 1 is live on production\n'))
  expect(readFileSync(page, 'utf8')).toBe('old')
  await ship('-s production deploy web new -r 2', signed)
  expect(await ship('status --json', { env: { SHIP_STAGE: 'production' } })).toEqual(printed('{"web":"2"}\n'))
  expect(await ship('release list web')).toEqual(failed('web is not deployed to staging', 1))
  expect((await ship('release -s production rm web 2')).stderr).toMatch(/: 2 is live\n\nusage: ship release remove /)
  expect((await ship('--completion-request fish -s production release use w')).stdout).toContain('\nweb')
  expect(await ship('release use web 1 -s production', signed)).toEqual(printed('web 1 is live on production\n'))
  await ship('release rm web 2 -s production')
  expect(await ship('release list web -s production')).toEqual(printed('* 1\n'))
  writeFileSync(page, 'defaced')
  expect(await ship('release use web 1 -s production', signed)).toEqual(
    failed('1 has changed, or was signed with another key', 3),
  )
})

test('head', async () => {
  const input = '1\n2\n3\n4\n'
  const head = running('head', { 'two.json': '{ "lines": 2 }', args: '-n\n1\n--explain\n', in: input })
  expect(await head('--explain', { input })).toEqual(printed(`# 10 lines, from Default\n${input}`))
  expect(await head('--explain --config two.json in')).toEqual(printed('# 2 lines, from Config\n1\n2\n'))
  expect(await head('--explain --config two.json in', { env: { HEAD_LINES: '0' } })).toEqual(
    printed('# 0 lines, from Env\n'),
  )
  expect(await head('@args in -o out', { env: { HEAD_LINES: '0' } })).toEqual(printed(''))
  expect(readFileSync(join(head.cwd, 'out'), 'utf8')).toBe('# 1 lines, from Argv\n1\n')
  expect(await head('in -o no/where')).toEqual(failed("can't write 'no/where': no such file or directory", 1))
})

test('countdown', async () => {
  const countdown = running('countdown')
  expect(await countdown('2 --pause 1')).toEqual(printed('2\n1\nGo!\n'))
  expect(await countdown('2 --pause -1')).toEqual(failed("can't pause for less than no time", 1))
  expect((await countdown('2 --last=')).exitCode).toBe(2)
})

test('marks', async () => {
  const marks = running('marks')
  expect(await marks('add https://a.test')).toEqual(printed(''))
  await marks('tag add https://a.test news')
  expect(await marks('list')).toEqual(printed(expect.stringMatching(/^\d{4}-\d\d-\d\d https:\/\/a.test\/ news\n$/)))
  expect(await marks('add https://a.test')).toEqual(failed('https://a.test/ is kept already', 3))
})

test('stock', async () => {
  const stock = running('stock', { bad: '{}' })
  await stock('item put nails 5')
  await stock('item take nails 2')
  expect(await stock('show')).toEqual(printed('3 nails\n'))
  expect(readFileSync(join(stock.cwd, 'stock.json.log'), 'utf8')).toBe('nails 5\nnails -2\n')
  expect(await stock('show --file bad')).toEqual(failed("can't use bad", 4))
})

test.each(['marks', 'stock'])("%s's own tests pass", async (name) => {
  const { stdout, exitCode } = await node('--test-reporter=tap', [example(`${name}/${name}.test`)])
  expect([stdout, exitCode]).toEqual([expect.stringContaining('# pass 4\n'), 0])
})
