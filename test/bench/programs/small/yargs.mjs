import yargs from 'yargs'
import { hideBin } from 'yargs/helpers'

const print = (values) => console.log(JSON.stringify(values))

await yargs(hideBin(process.argv))
  .scriptName('tool')
  .parserConfiguration({ 'greedy-arrays': false })
  .command(
    '$0 [files..]',
    'Serve some files.',
    (command) =>
      command.positional('files', { type: 'string', describe: 'the files to serve' }).options({
        verbose: { type: 'boolean', alias: 'v', describe: 'say more' },
        port: { type: 'number', default: 80, describe: 'the port to listen on' },
        mode: { choices: ['a', 'b', 'c'], default: 'a', describe: 'how to serve' },
        tag: { type: 'string', array: true, describe: 'a tag to add' },
      }),
    print,
  )
  .strict()
  .parseAsync()
