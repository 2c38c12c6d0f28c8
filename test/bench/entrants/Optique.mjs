import { object, or } from '@optique/core/constructs'
import { formatDocPage } from '@optique/core/doc'
import { message } from '@optique/core/message'
import { multiple, optional, withDefault } from '@optique/core/modifiers'
import { getDocPage, parse } from '@optique/core/parser'
import { argument, command, option } from '@optique/core/primitives'
import { choice, integer, string } from '@optique/core/valueparser'

export const usual = () => {
  const parser = object({
    verbose: option('-v', '--verbose'),
    quiet: option('-q', '--quiet'),
    force: option('-f', '--force'),
    dry: option('--dry'),
    port: withDefault(option('-p', '--port', integer()), 80),
    jobs: withDefault(option('-j', '--jobs', integer()), 1),
    host: withDefault(option('--host', string()), 'localhost'),
    out: optional(option('-o', '--out', string())),
    mode: withDefault(option('--mode', choice(['a', 'b', 'c'])), 'a'),
    tag: multiple(option('--tag', string())),
    files: multiple(argument(string())),
  })
  return (argv) => parse(parser, argv).value
}

const recordOf = (options) =>
  object(
    Object.fromEntries(
      options.map((name) => [
        name,
        withDefault(option(`--${name}`, string(), { description: message`sets ${name}` }), ''),
      ]),
    ),
  )

export const cloud = (commands, options, argv) =>
  parse(or(...commands.map((name) => command(name, recordOf(options)))), argv).value

export const help = (options) => formatDocPage('tool', getDocPage(recordOf(options)), { maxWidth: 80 })
