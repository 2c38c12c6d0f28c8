// A program does the same under `main` as without it.
import { expect } from 'vitest'
import { inBash, testWith } from '../../support/programs.js'

const test = testWith('bash', 'timeout', 'seq')

const PRELUDE = `import { execSync, spawn } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as pause } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { createGunzip, createGzip } from 'node:zlib'
`

const SLOW_COUNT = 't | (sleep 0.5; wc -l | tr -d " ")'

for (const [name, script, body, stdout, exitCode = 0] of [
  [
    'a child that shares a slow pipe',
    SLOW_COUNT,
    "console.log(1); console.log(2); await once(spawn('seq', ['200000'], { stdio: 'inherit' }), 'exit'); console.log(3)",
    '200003\n',
  ],
  [
    'a child that runs while the program prints',
    SLOW_COUNT,
    `console.log(1); const child = spawn('sh', ['-c', 'read go; seq 200000'], { stdio: ['pipe', 1, 2] })
    console.log(2); console.log(3); await pause(1); child.stdin.end('go\\n'); await once(child, 'exit')`,
    '200003\n',
  ],
  [
    'children in order',
    't | cat',
    "console.log(1); execSync('echo 2', { stdio: 'inherit' }); console.log(3)",
    '1\n2\n3\n',
  ],
  ['a synchronous write to the descriptor', SLOW_COUNT, "writeFileSync(1, 'y\\n'.repeat(1e6))", '1000000\n'],
  [
    'a pipeline from stdin to a slow reader',
    'seq 300000 | t | (sleep 0.5; cksum) > a; seq 300000 | cksum | cmp - a && echo same',
    'await pipeline(process.stdin, createGzip(), createGunzip(), process.stdout)',
    'same\n',
  ],
  [
    'small writes that wait for a drain',
    SLOW_COUNT,
    "for (let n = 0; n < 1e5; n++) if (!process.stdout.write(n + '\\n')) await once(process.stdout, 'drain')",
    '100000\n',
  ],
  [
    'timers while the pipe is full',
    'mkfifo go; t | (cat go; wc -c | tr -d " ")',
    "setTimeout(() => execSync('echo fired > go'), 50); await pipeline(Readable.from(Array(999).fill('x'.repeat(999))), process.stdout)",
    'fired\n998001\n',
  ],
  [
    'a line after a pipeline has ended stdout',
    't | cat; exit $PIPESTATUS',
    "await pipeline(['a\\n'], process.stdout); console.log('b'); await pause(1500); console.log('c'); process.exitCode = 5",
    'a\n',
    5,
  ],
  [
    'a worker that prints, and fails',
    't',
    `const worker = new Worker("console.log('in'); setTimeout(() => { throw new Error('far') }, 50)", { eval: true })
    const [error] = await once(worker, 'error'); await pause(20); console.error(error.message)`,
    'in\n',
  ],
  [
    'readline',
    "printf 'a\\nb\\n' | t",
    'for await (const line of createInterface({ input: process.stdin, output: process.stdout })) console.log(line + line)',
    'aa\nbb\n',
  ],
  [
    'listeners of its own',
    't',
    `for (const event of ['SIGTERM', 'beforeExit', 'exit', 'uncaughtException']) process.on(event, () => console.log(event))
    process.kill(process.pid); await pause(100); setTimeout(() => null.a); process.exitCode = 3`,
    'SIGTERM\nuncaughtException\nbeforeExit\nexit\n',
    3,
  ],
  [
    'its own way with a closed pipe',
    't | head -1; exit $PIPESTATUS',
    "process.stdout.on('error', () => process.exit(9)); for (;;) { console.log('y'); await pause(1) }",
    'y\n',
    9,
  ],
  ['a signal that nobody listens for', 't 2> /dev/null', 'process.kill(process.pid); await pause(1e9)', '', 143],
  [
    'rejections that are only warned of',
    'NODE_OPTIONS=--unhandled-rejections=none t',
    "Promise.reject(new Error('no')); await pause(20); console.log('on')",
    'on\n',
  ],
]) {
  test(name, async () => {
    const alone = await inBash(script, PRELUDE + body)
    const handler = `import { main, P } from 'fp-argparse/cli'\nawait main(P.command('t', P.of(0)), async () => { ${body} })`
    expect(alone).toMatchObject({ stdout, exitCode })
    expect(await inBash(script, PRELUDE + handler)).toEqual(alone)
  })
}
