import { parseArgs } from 'node:util'

export const usual = () => {
  const options = {
    verbose: { type: 'boolean', short: 'v' },
    quiet: { type: 'boolean', short: 'q' },
    force: { type: 'boolean', short: 'f' },
    dry: { type: 'boolean' },
    port: { type: 'string', short: 'p', default: '80' },
    jobs: { type: 'string', short: 'j', default: '1' },
    host: { type: 'string', default: 'localhost' },
    out: { type: 'string', short: 'o' },
    mode: { type: 'string', default: 'a' },
    tag: { type: 'string', multiple: true },
  }
  return (args) => {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    return Object.assign(values, { port: Number(values.port), jobs: Number(values.jobs), files: positionals })
  }
}
