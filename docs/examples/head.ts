// Prints the first lines of a file, as a ReaderTaskEither. A setting can come from the command line (and @files), the
// environment, a config file or a default, and --explain says which.
import { inputFile, main, outputFile, P, pipe, readText, stdin, stdout, V, write } from 'fp-argparse/cli'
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

await main(head, ({ lines, explain, input, output }) =>
  pipe(
    readText(input),
    RTE.map((text) => text.split(/(?<=\n)/).slice(0, lines.value)),
    RTE.map((first) => (explain ? [`# ${lines.value} lines, from ${lines.source._tag}\n`, ...first] : first)),
    RTE.flatMap((first) => write(output, first.join(''))),
  ),
)
