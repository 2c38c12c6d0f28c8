// A user's program, which touches every entry point. It is compiled both as ESM and as CommonJS.
import * as P from 'fp-argparse'
import { complete } from 'fp-argparse/completion'
import { formatMan } from 'fp-argparse/manual'
import { main } from 'fp-argparse/node'
import { invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import { pipe } from 'fp-ts/lib/function.js'

const tool = P.command(
  'tool',
  sequenceS(P.Apply)({
    n: pipe(P.option('-n', V.int), P.withDefault(1)),
    word: P.argument('word', V.choice(['a', 'b'])),
  }),
)

void main(tool, ({ n, word }) => {
  const typed: [number, 'a' | 'b'] = [n, word]
  // @ts-expect-error: nothing has become `any`
  const wrong: string = n
  console.log(
    JSON.stringify([
      typed,
      wrong,
      invoke(tool, 'b').value,
      complete(tool)(['']).candidates.length,
      formatMan(tool).slice(0, 3),
    ]),
  )
})
