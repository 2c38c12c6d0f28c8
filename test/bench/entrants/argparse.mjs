import { ArgumentParser } from 'argparse'

export const usual = () => {
  const parser = new ArgumentParser({ prog: 'tool' })
  for (const names of [['-v', '--verbose'], ['-q', '--quiet'], ['-f', '--force'], ['--dry']]) {
    parser.add_argument(...names, { action: 'store_true' })
  }
  parser.add_argument('-p', '--port', { type: 'int', default: 80 })
  parser.add_argument('-j', '--jobs', { type: 'int', default: 1 })
  parser.add_argument('--host', { default: 'localhost' })
  parser.add_argument('-o', '--out')
  parser.add_argument('--mode', { choices: ['a', 'b', 'c'], default: 'a' })
  parser.add_argument('--tag', { action: 'append' })
  parser.add_argument('files', { nargs: '*' })
  return (argv) => parser.parse_args(argv)
}

const withOptions = (parser, options) => {
  for (const name of options) parser.add_argument(`--${name}`, { default: '', help: `sets ${name}` })
  return parser
}

export const cloud = (commands, options, argv) => {
  const parser = new ArgumentParser({ prog: 'cloud' })
  const subparsers = parser.add_subparsers()
  for (const name of commands) withOptions(subparsers.add_parser(name), options)
  return parser.parse_args(argv)
}

export const help = (options) => withOptions(new ArgumentParser({ prog: 'tool' }), options).format_help()
