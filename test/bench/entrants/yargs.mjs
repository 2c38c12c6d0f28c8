import yargs from 'yargs'

export const usual = () => {
  const parser = yargs()
    .parserConfiguration({ 'greedy-arrays': false })
    .options({
      verbose: { type: 'boolean', alias: 'v' },
      quiet: { type: 'boolean', alias: 'q' },
      force: { type: 'boolean', alias: 'f' },
      dry: { type: 'boolean' },
      port: { type: 'number', alias: 'p', default: 80 },
      jobs: { type: 'number', alias: 'j', default: 1 },
      host: { type: 'string', default: 'localhost' },
      out: { type: 'string', alias: 'o' },
      mode: { choices: ['a', 'b', 'c'], default: 'a' },
      tag: { type: 'string', array: true },
    })
    .strictOptions()
  return (argv) => parser.parseSync(argv)
}

const optionsOf = (options) =>
  Object.fromEntries(options.map((name) => [name, { type: 'string', default: '', describe: `sets ${name}` }]))

// A builder runs only for the command that is used.
export const cloud = (commands, options, argv) =>
  commands
    .reduce((parser, name) => parser.command(name, '', (inner) => inner.options(optionsOf(options))), yargs())
    .strict()
    .parseSync(argv)

export const help = (options) => yargs().options(optionsOf(options)).getHelp()
