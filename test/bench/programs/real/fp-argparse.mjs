import { dispatch, handle, main, P, pipe, V } from 'fp-argparse/cli'

const print = (values, globals) => console.log(JSON.stringify({ ...values, ...globals }))

const globals = P.struct({
  verbose: P.flag(['-v', '--verbose'], { help: 'say more' }),
  region: pipe(P.option('--region', V.string, { help: 'where to work', env: 'REGION' }), P.withDefault('eu')),
})

const deploy = P.command(
  'deploy',
  P.struct({
    service: P.argument('service', V.string, { help: 'what to deploy' }),
    replicas: pipe(P.option('--replicas', V.int, { help: 'how many to run' }), P.withDefault(1)),
    from: P.oneOf([
      P.option('--image', V.string, { help: 'an image to run' }),
      P.option('--folder', V.string, { help: 'a folder to build' }),
    ]),
  }),
  { help: 'start a service' },
)

const logs = P.command(
  'logs',
  P.struct({
    service: P.argument('service', V.string, { help: 'whose logs' }),
    follow: P.flag(['-f', '--follow'], { help: 'wait for more' }),
  }),
  { help: 'show the logs of a service' },
)

const list = P.command(
  'list',
  P.struct({
    format: pipe(P.option('--format', V.choice(['text', 'json']), { help: 'how to print' }), P.withDefault('text')),
  }),
  { help: 'list the services' },
)

const commands = dispatch([handle(deploy, print), handle(logs, print), handle(list, print)], { globals })

await main(P.command('tool', commands, { description: 'Run services.' }), {
  completion: () => import('fp-argparse/completion'),
})
