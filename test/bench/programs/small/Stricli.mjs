import { buildApplication, buildCommand, numberParser, run } from '@stricli/core'

const print = (values) => console.log(JSON.stringify(values))

const command = buildCommand({
  func: (flags, ...files) => print({ ...flags, files }),
  parameters: {
    flags: {
      verbose: { kind: 'boolean', brief: 'say more' },
      port: { kind: 'parsed', parse: numberParser, default: '80', brief: 'the port to listen on' },
      mode: { kind: 'enum', values: ['a', 'b', 'c'], default: 'a', brief: 'how to serve' },
      tag: { kind: 'parsed', parse: String, variadic: true, optional: true, brief: 'a tag to add' },
    },
    aliases: { v: 'verbose' },
    positional: { kind: 'array', parameter: { parse: String, brief: 'the files to serve' } },
  },
  docs: { brief: 'Serve some files.' },
})

await run(buildApplication(command, { name: 'tool' }), process.argv.slice(2), { process })
