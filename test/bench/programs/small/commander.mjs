import { Option, program } from 'commander'

const print = (values) => console.log(JSON.stringify(values))

program
  .name('tool')
  .description('Serve some files.')
  .option('-v, --verbose', 'say more')
  .option('--port <n>', 'the port to listen on', (word) => Number.parseInt(word, 10), 80)
  .addOption(new Option('--mode <mode>', 'how to serve').choices(['a', 'b', 'c']).default('a'))
  .option('--tag <tag>', 'a tag to add', (tag, tags) => tags.concat(tag), [])
  .argument('[files...]', 'the files to serve')
  .action((files, options) => print({ ...options, files }))
  .parse()
