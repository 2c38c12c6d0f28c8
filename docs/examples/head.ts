// Prints the first lines of a file, as a ReaderTaskEither. A setting can come from the command line (and @files), the
// environment, a config file or a default, and --explain says which.
import * as P from 'fp-argparse'
import { inputFile, nodeHost, outputFile, readText, run, stdin, stdout, write } from 'fp-argparse/node'
import * as V from 'fp-argparse/Value'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'

const head = P.command(
  'head',
  P.struct({
    config: P.configFile('--config', { default: 'head.json', help: 'read settings from this file' }),
    lines: pipe(
      P.option(['-n', '--lines'], V.range(0, Infinity)(V.int), { help: 'how many' }),
      P.withDefault(10),
      P.withSource,
    ),
    explain: P.flag('--explain', { help: 'say where that number came from' }),
    output: pipe(P.option(['-o', '--output'], outputFile(), { help: 'where to write' }), P.withDefault(stdout)),
    input: pipe(P.argument('file', inputFile(), { help: 'what to read' }), P.withDefault(stdin)),
  }),
  { envPrefix: 'HEAD', argumentFiles: { prefix: '@' }, layout: { showDefaults: true } },
)

const program = run(head, ({ lines, explain, input, output }) =>
  pipe(
    readText(input),
    RTE.map((text) => text.split(/(?<=\n)/).slice(0, lines.value)),
    RTE.map((first) => (explain ? [`# ${lines.value} lines, from ${lines.source._tag}\n`, ...first] : first)),
    RTE.flatMap((first) => write(output, first.join(''))),
  ),
)

const result = await program(nodeHost)()
if (E.isLeft(result)) process.exitCode = result.left.exitCode
