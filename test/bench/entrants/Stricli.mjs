import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core'

const runner = (root) => {
  const app = buildApplication(root, { name: 'tool' })
  return async (argv) => {
    const output = { write: (text) => Object.assign(context, { result: text }) }
    const context = { process: { stdout: output, stderr: output } }
    await run(app, argv, context)
    return context.result
  }
}

const commandOf = (parameters) =>
  buildCommand({
    docs: { brief: '' },
    parameters,
    func(flags, ...files) {
      this.result = Object.assign(flags, { files })
    },
  })

const flag = { kind: 'boolean', brief: '' }
const parsed = (parse, more) => ({ kind: 'parsed', parse, brief: '', ...more })

export const usual = () =>
  runner(
    commandOf({
      flags: {
        verbose: flag,
        quiet: flag,
        force: flag,
        dry: flag,
        port: parsed(numberParser, { default: '80' }),
        jobs: parsed(numberParser, { default: '1' }),
        host: parsed(String, { default: 'localhost' }),
        out: parsed(String, { optional: true }),
        mode: { kind: 'enum', values: ['a', 'b', 'c'], default: 'a', brief: '' },
        tag: parsed(String, { variadic: true, optional: true }),
      },
      aliases: { v: 'verbose', q: 'quiet', f: 'force', p: 'port', j: 'jobs', o: 'out' },
      positional: { kind: 'array', parameter: { parse: String, brief: '' } },
    }),
  )

const withOptions = (options) =>
  commandOf({
    flags: Object.fromEntries(options.map((name) => [name, parsed(String, { default: '', brief: `sets ${name}` })])),
  })

export const cloud = (commands, options, argv) =>
  runner(
    buildRouteMap({
      docs: { brief: '' },
      routes: Object.fromEntries(commands.map((name) => [name, withOptions(options)])),
    }),
  )(argv)

export const help = (options) => runner(withOptions(options))(['--help'])
