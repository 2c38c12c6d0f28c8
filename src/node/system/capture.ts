// Sends what a handler prints with `console` or `process.stdout` to a test's host. Tests may run at the same time, so
// each write goes to the one in whose asynchronous context it was made.

import type * as AsyncHooks from 'node:async_hooks'
import type * as Streams from 'node:stream'
import { builtin, prepareBuiltins } from './builtins.js'
import type { Host, Stream } from './host.js'
import { CONSOLE_METHODS } from './streams.js'

/** What stands in for the process's own during one test. */
interface StandIns {
  readonly console: Console
  readonly stdout: Streams.Writable
  readonly stderr: Streams.Writable
}

let storage: AsyncHooks.AsyncLocalStorage<StandIns> | undefined
let running = 0
let restorers: ReadonlyArray<() => void> = []

/** Has a method call its stand-in during a test. Gives the function that undoes this. */
const redirect = (target: object, method: string, standIn: keyof StandIns): (() => void) => {
  const original = Reflect.get(target, method)
  Reflect.set(target, method, (...args: unknown[]) => {
    const other = storage?.getStore()?.[standIn]
    return other ? Reflect.get(other, method).apply(other, args) : original.apply(target, args)
  })
  return () => void Reflect.set(target, method, original)
}

const redirectAll = (): ReadonlyArray<() => void> => [
  ...CONSOLE_METHODS.map((method) => redirect(console, method, 'console')),
  redirect(process.stdout, 'write', 'stdout'),
  redirect(process.stderr, 'write', 'stderr'),
]

/** Runs `work` with its output going to the host. Also gives the `process.exitCode` that it set, which is undone. */
export const capturing = async <A>(host: Host, work: () => Promise<A>): Promise<readonly [A, number]> => {
  if (typeof process === 'undefined') return [await work(), 0]
  await prepareBuiltins()
  const { AsyncLocalStorage } = builtin('node:async_hooks')
  const { Console } = builtin('node:console')
  const { Writable } = builtin('node:stream')
  const writableOn = (stream: Stream): Streams.Writable =>
    new Writable({
      highWaterMark: Number.MAX_SAFE_INTEGER,
      write: (chunk, _, done) => {
        void stream.write(chunk)
        done()
      },
    })
  const [stdout, stderr] = [writableOn(host.stdout), writableOn(host.stderr)]
  const { exitCode } = process
  storage ??= new AsyncLocalStorage()
  if (running++ === 0) restorers = redirectAll()
  try {
    const result = await storage.run({ console: new Console(stdout, stderr), stdout, stderr }, work)
    return [result, process.exitCode === exitCode ? 0 : Number(process.exitCode ?? 0)]
  } finally {
    process.exitCode = exitCode
    if (--running === 0) for (const restore of restorers) restore()
  }
}
