import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from '@stricli/core'

// Stricli has no globals, variables or exclusive options, so the program sees to them itself.
const print = (values) =>
  console.log(JSON.stringify({ ...values, region: values.region ?? process.env.REGION ?? 'eu' }))

const text = (brief) => ({ kind: 'parsed', parse: String, optional: true, brief })
const globals = { verbose: { kind: 'boolean', brief: 'say more' }, region: text('where to work') }
const service = (brief) => ({ kind: 'tuple', parameters: [{ parse: String, brief, placeholder: 'service' }] })

const deploy = buildCommand({
  func: ({ image, folder, ...flags }, service) =>
    (image === undefined) === (folder === undefined)
      ? new Error('give either --image or --folder')
      : print({ ...flags, service, from: image ?? folder }),
  parameters: {
    flags: {
      ...globals,
      replicas: { kind: 'parsed', parse: numberParser, default: '1', brief: 'how many to run' },
      image: text('an image to run'),
      folder: text('a folder to build'),
    },
    aliases: { v: 'verbose' },
    positional: service('what to deploy'),
  },
  docs: { brief: 'start a service' },
})

const logs = buildCommand({
  func: (flags, service) => print({ ...flags, service }),
  parameters: {
    flags: { ...globals, follow: { kind: 'boolean', brief: 'wait for more' } },
    aliases: { v: 'verbose', f: 'follow' },
    positional: service('whose logs'),
  },
  docs: { brief: 'show the logs of a service' },
})

const list = buildCommand({
  func: print,
  parameters: {
    flags: { ...globals, format: { kind: 'enum', values: ['text', 'json'], default: 'text', brief: 'how to print' } },
    aliases: { v: 'verbose' },
  },
  docs: { brief: 'list the services' },
})

const routes = buildRouteMap({ routes: { deploy, logs, list }, docs: { brief: 'Run services.' } })

await run(buildApplication(routes, { name: 'tool' }), process.argv.slice(2), { process })
