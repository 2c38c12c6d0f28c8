import * as P from 'fp-argparse'
import { main } from 'fp-argparse/node'
import * as V from 'fp-argparse/Value'
import { pipe } from 'fp-ts/lib/function.js'

const print = (values) => console.log(JSON.stringify(values))

const options = P.struct({
  verbose: P.flag(['-v', '--verbose'], { help: 'say more' }),
  port: pipe(P.option('--port', V.int, { help: 'the port to listen on' }), P.withDefault(80)),
  mode: pipe(P.option('--mode', V.choice(['a', 'b', 'c']), { help: 'how to serve' }), P.withDefault('a')),
  tag: P.many(P.option('--tag', V.string, { help: 'a tag to add' })),
  files: P.many(P.argument('file', V.string, { help: 'the files to serve' })),
})

await main(P.command('tool', options, { description: 'Serve some files.' }), print)
