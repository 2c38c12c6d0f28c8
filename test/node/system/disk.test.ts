// Real files, pipes and links, as a program's arguments.
import { describe, expect } from 'vitest'
import { folderWith, inBash, node, program, testWith } from '../../support/programs.js'

const test = testWith('bash', 'timeout', 'mkfifo')

const programOf = (parser: string, handler: string) => `import * as N from 'fp-argparse/cli'
const { P, V } = N
await N.main(P.command('t', ${parser}), ${handler})`

const INPUT = "P.argument('in', N.inputFile())"
const CAT = programOf(
  INPUT,
  '(file) => N.withInput(file, async ({ text }) => { for await (const t of text) process.stdout.write(t) })',
)
const printed = (stdout: string) => ({ stdout, stderr: '', exitCode: 0 })

describe('a pipe that its writer holds open lets the program end', () => {
  for (const [name, use] of [
    ['after a break', 'for await (const chunk of text) break'],
    ['after one read', 'await text[Symbol.asyncIterator]().next()'],
    [
      'while a read is waiting',
      'const i = text[Symbol.asyncIterator](); await i.next(); i.next(); await new Promise((r) => setTimeout(r, 50))',
    ],
    ['with no read at all', ''],
  ]) {
    test(name, async () => {
      const source = programOf(INPUT, `(file) => N.withInput(file, async ({ text }) => { ${use} })`)
      const script = 'mkfifo p; exec 3<> p; for f in p - /dev/stdin; do echo a >&3; t $f < p; echo $?; done'
      expect(await inBash(script, source)).toEqual(printed('0\n0\n0\n'))
    })
  }
})

test('a pipe is read to its end, however late and slow its writer is', async () => {
  const script = "mkfifo p; (sleep 0.5; { echo a; sleep 0.2; seq 100000; } > p) & t p | sed -n '1p;$p'; t <(echo b)"
  expect(await inBash(script, CAT)).toEqual(printed('a\n100000\nb\n'))
})

test('a folder as standard input is a failure, and not an empty file', async () => {
  const stderr = "t: error: can't read '-': illegal operation on a directory\n"
  expect(await inBash('t - < /dev/null && t - < .', CAT)).toEqual({ stdout: '', stderr, exitCode: 1 })
})

test('/dev/stdin can be read when it is a socket, as under a parent that is Node', async () => {
  expect(await node(program(CAT), ['/dev/stdin'], { input: 'a' })).toEqual(printed('a'))
  const configured = programOf("P.tuple(P.configFile('-c'), P.option('--n', V.int))", '([, n]) => console.log(n)')
  expect(await node(program(configured), ['-c', '/dev/stdin'], { input: '{"n": 1}' })).toEqual(printed('1\n'))
})

describe('a path that must be a file', () => {
  const source = programOf("P.argument('p', V.path({ mustBe: 'file' }))", "() => console.log('ok')")

  test('may be whatever can be read as one', async () => {
    expect(await inBash('mkfifo p; t p; t <(echo); t /dev/null', source)).toEqual(printed('ok\nok\nok\n'))
  })

  test('may not be a socket', async () => {
    const listen = `"$0" -e "require('net').createServer().listen('s', () => process.exit())"`
    expect((await inBash(`${listen}; t s`, source)).stderr).toContain("'s' is not a file")
  })

  test("gets the system's reason when it can't be reached", async () => {
    for (const each of [source, CAT]) {
      const { stderr } = await inBash('ln -s loop loop; t loop; t none', each)
      expect(stderr).toMatch(/'loop': too many symbolic links encountered\n.*'none' does not exist\n/s)
    }
  })
})

test('a leading ~/ is the home folder, unless a file really has that name', async () => {
  const parser = `P.struct({
    config: P.configFile('--config', { default: '~/.trc' }),
    from: P.option('--in', N.inputFile()),
    to: P.withDefault({ ...N.stdout, path: '~/copy' })(P.option('--out', N.outputFile())),
  })`
  const source = programOf(parser, 'async ({ from, to }, host) => N.write(to, (await N.readText(from)(host)()).right)')
  const HOME = folderWith({ f: 'home\n', '.trc': '{ "in": "~/f" }' })
  const script = "t; cat ~/copy; t --in=~/f --out=~/g; cat ~/g; mkdir '~'; echo here > '~/f'; t --in=~/f --out=-"
  expect(await inBash(script, source, { env: { HOME } })).toEqual(printed('home\nhome\nhere\n'))
})

test('a handler can ask about a config that came through a pipe', async () => {
  const source = `import { main, P, V } from 'fp-argparse/cli'
    import { explain } from 'fp-argparse/data'
    const tool = P.command('t', P.tuple(P.configFile('-c'), P.option('--port', V.int)))
    await main(tool, (_, host) => console.log(explain(tool, host)(host.argv).right.value[1]))`
  expect(await inBash(`t -c <(echo '{"port":81}')`, source)).toEqual(printed('81\n'))
})
