import { cac } from 'cac'

export const usual = () => {
  const cli = cac('tool')
    .option('-v, --verbose', '')
    .option('-q, --quiet', '')
    .option('-f, --force', '')
    .option('--dry', '')
    .option('-p, --port <n>', '', { default: 80 })
    .option('-j, --jobs <n>', '', { default: 1 })
    .option('--host <host>', '', { default: 'localhost' })
    .option('-o, --out <file>', '')
    .option('--mode <mode>', '', { default: 'a' })
    .option('--tag <tag>', '')
  return (argv) => {
    const { args, options } = cli.parse(['node', 'tool'].concat(argv), { run: false })
    options.files = args
    return options
  }
}
