import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'

export const usual = () => {
  const parse = P.parse(
    P.command(
      'tool',
      P.struct({
        verbose: P.flag(['-v', '--verbose']),
        quiet: P.flag(['-q', '--quiet']),
        force: P.flag(['-f', '--force']),
        dry: P.flag('--dry'),
        port: P.withDefault(80)(P.option(['-p', '--port'], V.int)),
        jobs: P.withDefault(1)(P.option(['-j', '--jobs'], V.int)),
        host: P.withDefault('localhost')(P.option('--host', V.string)),
        out: P.withDefaultW(undefined)(P.option(['-o', '--out'], V.string)),
        mode: P.withDefault('a')(P.option('--mode', V.choice(['a', 'b', 'c']))),
        tag: P.many(P.option('--tag', V.string)),
        files: P.many(P.argument('file', V.string)),
      }),
    ),
  )
  return (argv) => parse(argv).right
}

const recordOf = (options) =>
  P.struct(
    Object.fromEntries(
      options.map((name) => [name, P.withDefault('')(P.option(`--${name}`, V.string, { help: `sets ${name}` }))]),
    ),
  )

export const cloud = (commands, options, argv) =>
  P.parse(P.command('cloud', P.subcommands(commands.map((name) => P.command(name, recordOf(options))))))(argv).right
    .value

export const help = (options) => P.formatHelp(P.command('tool', recordOf(options)))
