// The whole program, with layers that keep everything in memory. No process is started.
import { deepEqual, equal, match } from 'node:assert/strict'
import { test } from 'node:test'
import { Effect, Layer } from 'effect'
import { handle } from 'fp-argparse/cli'
import { fromEffect } from 'fp-argparse/effect'
import { invokeAction } from 'fp-argparse/testing'
import { runStock, stock } from './command.js'
import { type Counts, Journal, Shelves } from './stock.js'

const afterLine = async (line: string) => {
  const saved: Counts[] = []
  const notes: string[] = []
  const services = Layer.merge(
    Layer.succeed(Shelves, {
      load: Effect.succeed(new Map([['nails', 5]])),
      save: (counts) => Effect.sync(() => saved.push(counts)),
    }),
    Layer.succeed(Journal, { note: (text) => Effect.sync(() => notes.push(text)) }),
  )
  const program = handle(stock, (action) => fromEffect(runStock(action, services)))
  return { ...(await invokeAction(program, line)), saved, notes }
}

test('show lists the counts', async () => {
  equal((await afterLine('show')).stdout, '5 nails\n')
})

test('what is taken is saved and noted', async () => {
  const { saved, notes } = await afterLine('item take nails 2')
  deepEqual([saved, notes], [[new Map([['nails', 3]])], ['nails -2']])
})

test('taking too many changes nothing', async () => {
  const { stderr, exitCode, saved } = await afterLine('item take nails 9')
  deepEqual([stderr, exitCode, saved], ['stock: error: there are only 5 nails\n', 3, []])
})

test('an unknown item shows the usage of the subcommand', async () => {
  const { stderr, exitCode } = await afterLine('item take screws 1')
  match(stderr, /^usage: stock item take /)
  equal(exitCode, 2)
})
