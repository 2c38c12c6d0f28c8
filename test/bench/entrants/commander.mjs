import { Command, Option } from 'commander'

const int = (word) => Number.parseInt(word, 10)

const collect = (tag, tags = []) => {
  tags.push(tag)
  return tags
}

export const usual = () => {
  const program = new Command('tool')
    .option('-v, --verbose')
    .option('-q, --quiet')
    .option('-f, --force')
    .option('--dry')
    .option('-p, --port <n>', '', int, 80)
    .option('-j, --jobs <n>', '', int, 1)
    .option('--host <host>', '', 'localhost')
    .option('-o, --out <file>')
    .addOption(new Option('--mode <mode>').choices(['a', 'b', 'c']).default('a'))
    .option('--tag <tag>', '', collect)
    .argument('[files...]')
  return (argv) => Object.assign(program.parse(argv, { from: 'user' }).opts(), { files: program.args })
}

const withOptions = (command, options) =>
  options.reduce((next, name) => next.option(`--${name} <value>`, `sets ${name}`, ''), command)

export const cloud = (commands, options, argv) => {
  const program = new Command('cloud')
  let result
  for (const name of commands) {
    withOptions(program.command(name), options).action((values) => {
      result = values
    })
  }
  program.parse(argv, { from: 'user' })
  return result
}

export const help = (options) => withOptions(new Command('tool'), options).helpInformation()
