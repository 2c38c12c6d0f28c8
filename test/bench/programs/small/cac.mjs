import { cac } from 'cac'

const print = (values) => console.log(JSON.stringify(values))

const cli = cac('tool')
cli
  .command('[...files]', 'Serve some files.')
  .option('-v, --verbose', 'say more')
  .option('--port <n>', 'the port to listen on', { default: 80 })
  .option('--mode <mode>', 'how to serve', { default: 'a' })
  .option('--tag <tag>', 'a tag to add')
  .action((files, options) => print({ ...options, files }))
cli.help()
cli.parse()
