import { parseArgs } from 'node:util'

const print = (values) => console.log(JSON.stringify(values))

const { values, positionals } = parseArgs({
  options: {
    verbose: { type: 'boolean', short: 'v' },
    port: { type: 'string', default: '80' },
    mode: { type: 'string', default: 'a' },
    tag: { type: 'string', multiple: true },
  },
  allowPositionals: true,
})
print({ ...values, port: Number(values.port), files: positionals })
