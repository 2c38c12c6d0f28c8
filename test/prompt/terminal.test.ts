// The built package, asking its questions in tmux.
import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { cleanEnv, folderWith, program, root, testWith } from '../support/programs.js'

const SOURCE = `
import { writeFileSync } from 'node:fs'
import { main, P, V } from 'fp-argparse/cli'

writeFileSync('pid', String(process.pid))
const parser = P.struct({
  name: P.argument('name', V.string, { help: 'who to greet' }),
  port: P.option('--port', V.port),
  mode: P.option('--mode', V.choice(['fast', 'safe'])),
  color: P.toggle('--color'),
  key: P.option('--key', V.string, { secret: true }),
})
const handler = (value) => console.log(JSON.stringify(value))
await main(P.command('tool', parser), handler, { prompt: () => import('fp-argparse/prompt') })
`

/** Runs a line in a terminal, with the program as `tool`. After it, the screen shows its code and the terminal's state. */
const terminalRunning = (line: string, source = SOURCE) => {
  const script = program(source)
  const folder = dirname(script)
  const socket = join(folderWith(), 'socket')
  const tmux = (...args) =>
    execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...args], {
      cwd: folder,
      env: cleanEnv,
      encoding: 'utf8',
    })
  const session = [
    'PATH=.:$PATH',
    // Ctrl-C reaches this shell too.
    'trap : INT',
    'before=$(stty -g)',
    line,
    'code=$?',
    '[ "$before" = "$(stty -g)" ] && state=restored',
    'echo "code $code $state."',
    'read -r _',
  ]
  writeFileSync(join(folder, 'tool'), `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"`, { mode: 0o755 })
  writeFileSync(join(folder, 'session.sh'), session.join('\n'))
  tmux('new-session', '-d', '-x', '120', '-y', '50', 'sh session.sh')
  onTestFinished(() => tmux('kill-server'))
  const screen = () => tmux('capture-pane', '-p', '-J')
  const see = (text: string) => vi.waitFor(() => expect(screen()).toContain(text), { timeout: 30_000, interval: 50 })
  return {
    screen,
    see,
    file: (name: string) => readFileSync(join(folder, name), 'utf8'),
    press: (...keys: string[]) => tmux('send-keys', '--', ...keys),
    paste: (text: string, ...flags: string[]) => {
      writeFileSync(join(folder, 'pasted'), text)
      tmux('load-buffer', 'pasted', ';', 'paste-buffer', ...flags)
    },
    hasCursor: () => tmux('display-message', '-p', '#{cursor_flag}').trim() === '1',
    /** Waits for a question to be the open one, and presses keys. */
    answer: async (question: string, ...keys: string[]) => {
      await see(`◆  ${question}`)
      tmux('send-keys', '--', ...keys)
    },
  }
}

const test = testWith('tmux')

test('every kind of question, on standard error, and then the line that does the same', async () => {
  const { answer, see, screen, file, hasCursor } = terminalRunning('tool > out')
  await answer('name  who to greet', '-a b', 'Enter')
  await answer('--port', 'x', 'Enter')
  await see("tool: error: argument --port: invalid port value: 'x'")
  await answer('--port', '80', 'Enter')
  await answer('--mode', 'Down', 'Enter')
  // The Enter after a `y` belongs to it, and is not an empty key.
  await answer('--color', 'y', 'Enter')
  await answer('--key', 'hunter2', 'Enter')
  await see('code 0 restored.')
  expect(JSON.parse(file('out'))).toEqual({ name: '-a b', port: 80, mode: 'safe', color: true, key: 'hunter2' })
  expect(screen()).toContain("tool --port 80 --mode safe --color -- '-a b'\n")
  expect([screen().includes('hunter2'), hasCursor()]).toEqual([false, true])
})

for (const [line, question] of [
  ['tool', 'name'],
  ['tool a --port 1', '--mode'],
  ['tool a --port 1 --mode fast', '--color'],
  ['tool a --port 1 --mode fast --color', '--key'],
]) {
  test(`Ctrl-C at ${question} restores the terminal, and ends the program`, async () => {
    const { answer, see, screen, hasCursor } = terminalRunning(line)
    await answer(question, 'C-c')
    await see('code 130 restored.')
    expect([screen().includes('error'), hasCursor()]).toEqual([false, true])
  })

  test(`Ctrl-D at ${question} gives the usual error`, async () => {
    const { answer, see, screen, hasCursor } = terminalRunning(line)
    await answer(question, 'C-d')
    await see('code 2 restored.')
    expect([screen().includes(`required: ${question}`), hasCursor()]).toEqual([true, true])
  })
}

for (const shell of ['sh -c', 'bash -c', 'bash --norc -ic']) {
  test(`Ctrl-C stops a loop of ${shell}`, async () => {
    const { answer, see, screen } = terminalRunning(`${shell} 'for n in 1 2; do tool; echo "went on"; done'`)
    await answer('name', 'C-c')
    await see(' restored.')
    expect(screen()).not.toContain('went on')
  })
}

test('a program that listens for SIGINT hears Ctrl-C', async () => {
  const source = `const timer = setInterval(() => {}, 1000)
process.on('SIGINT', () => { console.log('heard'); clearInterval(timer) })${SOURCE}`
  const { answer, see, screen } = terminalRunning('tool', source)
  await answer('name', 'C-c')
  await see('code 130 restored.')
  expect(screen()).toContain('heard')
})

test('Ctrl-D inside a text deletes a letter', async () => {
  const { answer, see } = terminalRunning('tool --port 1 --mode fast --color --key k')
  await answer('name', 'xab', 'Home', 'C-d', 'Enter')
  await see('"name":"ab"')
})

test('a signal at a question ends the program, and restores the terminal', async () => {
  const { see, file, hasCursor } = terminalRunning('tool')
  await see('◆  name')
  process.kill(Number(file('pid')), 'SIGTERM')
  await see('code 143 restored.')
  expect(hasCursor()).toBe(true)
})

for (const line of ['tool < /dev/null', 'CI=1 tool', 'tool 2> err', 'tool --port x']) {
  test(`nothing is asked for: ${line}`, async () => {
    const { see, screen } = terminalRunning(line)
    await see('code 2 restored.')
    expect(screen()).not.toContain('◆')
  })
}

const ONLY_NAME = 'tool --port 1 --mode fast --color --key k > out'

const valueAfter = async ({ see, file }) => {
  await see('code 0 restored.')
  return JSON.parse(file('out'))
}

for (const [typed, color] of [
  ['yes', true],
  ['No', false],
  ['', false],
]) {
  test(`no key of '${typed}' and Enter reaches the next question`, async () => {
    const terminal = terminalRunning('tool a --port 1 --mode fast > out')
    await terminal.answer('--color', typed, 'Enter')
    await terminal.answer('--key', 'k', 'Enter')
    expect(await valueAfter(terminal)).toMatchObject({ color, key: 'k' })
  })
}

for (const [kind, flags] of [
  ['that the terminal marks', ['-p']],
  ['that it does not mark', []],
  ['with line feeds', ['-r']],
]) {
  test(`a paste ${kind} keeps its lines and its tabs`, async () => {
    const terminal = terminalRunning(ONLY_NAME)
    await terminal.see('◆  name')
    terminal.paste('one\n\n\ttwo\nthree', ...flags)
    await terminal.see(String.raw`one\n\n\ttwo\nthree`)
    await terminal.answer('name', 'Enter')
    expect((await valueAfter(terminal)).name).toBe('one\n\n\ttwo\nthree')
  })
}

test('a long key is pasted whole, without its last line break, and is never shown', async () => {
  const key = Array.from({ length: 2000 }, (_, line) => `hunter${line}`.padEnd(64, 'é')).join('\n')
  const terminal = terminalRunning('tool a --port 1 --mode fast --color > out')
  await terminal.see('◆  --key')
  terminal.paste(`${key}\n`, '-p')
  await terminal.see('…▪▪▪')
  await terminal.answer('--key', 'Enter')
  expect((await valueAfter(terminal)).key).toBe(key)
  expect(terminal.screen()).not.toContain('hunter')
})

test('a line feed is an Enter', async () => {
  const terminal = terminalRunning(ONLY_NAME)
  await terminal.answer('name', 'Ada', 'C-j')
  expect((await valueAfter(terminal)).name).toBe('Ada')
})

test('on a dumb terminal, Backspace deletes and a menu is answered by name', async () => {
  const terminal = terminalRunning('export TERM=dumb; tool --port 1 --color --key k > out')
  await terminal.answer('name', 'Adx', 'BSpace', 'a', 'Enter')
  await terminal.answer('--mode', 'sa', 'Enter')
  expect(await valueAfter(terminal)).toMatchObject({ name: 'Ada', mode: 'safe' })
  expect(terminal.screen()).toMatch(/│ {2}Ada *\n.*│ {2}safe *\n/s)
})

test('CI=false asks', async () => {
  const terminal = terminalRunning(`export CI=false; ${ONLY_NAME}`)
  await terminal.answer('name', 'Ada', 'Enter')
  expect((await valueAfter(terminal)).name).toBe('Ada')
})

test('the handler reads the terminal as if nothing had been asked', async () => {
  const source = SOURCE.replace(
    'console.log(JSON.stringify(value))',
    "process.stdin.on('data', (line) => console.log('got ' + line))",
  )
  const { answer, see, press } = terminalRunning('tool --port 1 --mode fast --color --key k', source)
  await answer('name', 'Ada', 'Enter')
  await see('the same as')
  press('more', 'Enter', 'C-d')
  await see('code 0 restored.')
  await see('got more')
})

test('a program that listens for a signal keeps its question', async () => {
  const terminal = terminalRunning(ONLY_NAME, `process.on('SIGTERM', () => console.error('heard'))${SOURCE}`)
  await terminal.see('◆  name')
  process.kill(Number(terminal.file('pid')), 'SIGTERM')
  await terminal.see('heard')
  terminal.press('Ada', 'Enter')
  expect((await valueAfter(terminal)).name).toBe('Ada')
})

test('after Ctrl-Z and fg, the answer goes on', async () => {
  const terminal = terminalRunning(`set -m; ${ONLY_NAME}; echo stopped; read -r _; fg > /dev/null`)
  await terminal.answer('name', 'A', 'C-z')
  await terminal.see('stopped')
  terminal.press('Enter')
  await terminal.answer('name', 'da', 'Enter')
  expect((await valueAfter(terminal)).name).toBe('Ada')
})

test('the screen in docs/prompts.md is real', async () => {
  const page = readFileSync(join(root, 'docs/prompts.md'), 'utf8')
  const [source, shown] = ['ts', 'text'].map((language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0])
  const { answer, see, screen } = terminalRunning('tool', source)
  await answer('service', 'web', 'Enter')
  await answer('--region', 'Down', 'Enter')
  await answer('DEPLOY_TOKEN', 'hunter2', 'Enter')
  await see('code 0 restored.')
  expect(screen().replace(/ +$/gm, '')).toContain(shown)
})
