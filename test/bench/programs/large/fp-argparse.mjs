// A tool of docker's shape: commands in sections and on two levels, and a `run` with forty options and a trailing command.
import { dispatch, handle, main, P, V } from 'fp-argparse/cli'

/** One line, which is the same in each library's program. */
const print = (path, values) => {
  const given = Object.entries(values).filter(
    ([, value]) => value !== undefined && value !== false && value.length !== 0,
  )
  console.log(path, JSON.stringify(Object.fromEntries(given.sort(([a], [b]) => (a < b ? -1 : 1)))))
}

const flag = (names, help) => P.flag(names, { help })
const option = (names, reader, info, fallback) => P.withDefaultW(fallback)(P.option(names, reader, info))
const text = (names, metavar, help, fallback) => option(names, V.string, { metavar, help }, fallback)
const int = (names, metavar, help, fallback) => option(names, V.int, { metavar, help }, fallback)
const choice = (names, choices, help, fallback) => option(names, V.choice(choices), { help }, fallback)
const list = (names, metavar, help) => P.many(P.option(names, V.string, { metavar, help }))

const one = (name) => P.argument(name, V.string)
const maybe = (name) => P.withDefaultW(undefined)(one(name))
const several = (name) => P.some(one(name))

const command = (path, help, fields, info) =>
  handle(P.command(path.split(' ').at(-1), P.struct(fields), { help, ...info }), (values, globals) =>
    print(path, { ...globals, ...values }),
  )

const common = { section: 'common commands' }
const management = (name, help, commands) => P.command(name, dispatch(commands), { help, section: 'management' })

const all = flag(['-a', '--all'], 'show them all')
const quiet = flag(['-q', '--quiet'], 'print only IDs')
const force = flag(['-f', '--force'], 'do it even if it is in use')
const filter = list('--filter', 'KEY=VALUE', 'only those that match')
const format = choice('--format', ['table', 'json'], 'how to print', 'table')
const timeout = int(['-t', '--timeout'], 'SECONDS', 'how long to wait before a kill', 10)
const driver = text(['-d', '--driver'], 'NAME', 'the driver to use')
const label = list('--label', 'KEY=VALUE', 'add a label')
const platform = text('--platform', 'OS/ARCH', 'for this platform')
const output = text(['-o', '--output'], 'FILE', 'write to this file')
const follow = flag(['-f', '--follow'], 'wait for more')
const tail = int(['-n', '--tail'], 'N', 'only the last lines')
const interactive = flag(['-i', '--interactive'], 'keep stdin open')
const tty = flag(['-t', '--tty'], 'give it a terminal')
const user = text(['-u', '--user'], 'USER', 'the user to act as')
const tag = list(['-t', '--tag'], 'NAME', 'name the image')
const file = text(['-f', '--file'], 'FILE', 'the recipe to build', 'Dockerfile')
const signal = text(['-s', '--signal'], 'SIGNAL', 'the signal to send', 'KILL')
const since = text('--since', 'TIME', 'only what came after this')

const [network, storage, limits, security] = ['network', 'storage', 'limits', 'security'].map((title) => P.group(title))

const runFields = {
  attach: list(['-a', '--attach'], 'STREAM', 'attach to this stream'),
  detach: flag(['-d', '--detach'], 'run in the background, and print the ID'),
  env: list(['-e', '--env'], 'NAME=VALUE', 'set a variable'),
  envFile: list('--env-file', 'FILE', 'read variables from a file'),
  entrypoint: text('--entrypoint', 'PROGRAM', 'replace the program of the image'),
  init: flag('--init', 'run an init that passes signals on'),
  interactive: flag(['-i', '--interactive'], 'keep stdin open'),
  label: list(['-l', '--label'], 'KEY=VALUE', 'label the container'),
  name: text('--name', 'NAME', 'name the container'),
  platform: text('--platform', 'OS/ARCH', 'run the image for this platform'),
  pull: choice('--pull', ['always', 'missing', 'never'], 'when to pull the image', 'missing'),
  quiet: flag(['-q', '--quiet'], 'hide the progress of a pull'),
  restart: choice('--restart', ['no', 'on-failure', 'always'], 'when to start it again', 'no'),
  rm: flag('--rm', 'remove the container when it ends'),
  stopSignal: text('--stop-signal', 'SIGNAL', 'the signal that stops it'),
  stopTimeout: int('--stop-timeout', 'SECONDS', 'how long to wait before it is killed', 10),
  tty: flag(['-t', '--tty'], 'give it a terminal'),
  workdir: text(['-w', '--workdir'], 'FOLDER', 'the folder to start in'),
  addHost: network(list('--add-host', 'HOST:IP', 'add a line to /etc/hosts')),
  dns: network(list('--dns', 'SERVER', 'use this name server')),
  expose: network(list('--expose', 'PORT', 'declare a port')),
  hostname: network(text(['-h', '--hostname'], 'NAME', 'its host name')),
  ip: network(text('--ip', 'ADDRESS', 'its address')),
  network: network(text('--network', 'NETWORK', 'the network to join', 'bridge')),
  publish: network(list(['-p', '--publish'], 'PORTS', 'publish a port on the host')),
  publishAll: network(flag(['-P', '--publish-all'], 'publish every declared port')),
  mount: storage(list('--mount', 'SPEC', 'mount a file system')),
  readOnly: storage(flag('--read-only', 'mount its root read-only')),
  tmpfs: storage(list('--tmpfs', 'FOLDER', 'mount a folder in memory')),
  volume: storage(list(['-v', '--volume'], 'SRC:DEST', 'mount a volume')),
  volumesFrom: storage(list('--volumes-from', 'NAME', 'share the volumes of a container')),
  cpuShares: limits(int(['-c', '--cpu-shares'], 'N', 'its share of the processors', 1024)),
  cpus: limits(int('--cpus', 'N', 'how many processors it may use')),
  memory: limits(text(['-m', '--memory'], 'SIZE', 'how much memory it may use')),
  pidsLimit: limits(int('--pids-limit', 'N', 'how many processes it may have')),
  capAdd: security(list('--cap-add', 'NAME', 'grant a capability')),
  capDrop: security(list('--cap-drop', 'NAME', 'take a capability away')),
  device: security(list('--device', 'PATH', 'give it a device of the host')),
  privileged: security(flag('--privileged', 'give it every capability and device')),
  user: security(text(['-u', '--user'], 'USER', 'the user to run as')),
  // `-h` is the host name here.
  help: P.help('--help'),
  image: P.argument('image', V.string, { help: 'the image to run' }),
  command: P.rest('command', { help: 'what to run in it' }),
}

const run = (path, info) =>
  command(path, 'make a container of an image, and run it', runFields, { addHelp: false, flagValues: true, ...info })

const commands = [
  run('run', common),
  command(
    'exec',
    'run a command in a container',
    { interactive, tty, user, container: one('container'), command: P.rest('command') },
    common,
  ),
  command('ps', 'list containers', { all, quiet, filter, format }, common),
  command('build', 'build an image', { tag, file, platform, label, quiet, folder: one('folder') }, common),
  command('pull', 'download an image', { platform, quiet, image: one('image') }, common),
  command('push', 'upload an image', { platform, quiet, image: one('image') }, common),
  command('images', 'list images', { all, quiet, filter, format, name: maybe('name') }, common),
  command('login', 'sign in to a registry', { user, server: maybe('server') }, common),
  command('logout', 'sign out of a registry', { server: maybe('server') }, common),
  management('container', 'manage containers', [
    command('container attach', 'join the streams of a container', { container: one('container') }),
    command('container commit', 'make an image of a container', {
      label,
      container: one('container'),
      name: maybe('name'),
    }),
    command('container cp', 'copy files to or from a container', { source: one('source'), target: one('target') }),
    command('container diff', 'list the files that have changed', { container: one('container') }),
    command('container exec', 'run a command in a container', {
      interactive,
      tty,
      user,
      container: one('container'),
      command: P.rest('command'),
    }),
    command('container export', 'write its files as an archive', { output, container: one('container') }),
    command('container inspect', 'show all about containers', { format, container: several('container') }),
    command('container kill', 'send a signal to containers', { signal, container: several('container') }),
    command('container logs', 'show the output of a container', { follow, tail, since, container: one('container') }),
    command('container ls', 'list containers', { all, quiet, filter, format }),
    command('container pause', 'freeze containers', { container: several('container') }),
    command('container prune', 'remove the stopped containers', { filter }),
    command('container rename', 'rename a container', { container: one('container'), name: one('name') }),
    command('container restart', 'stop containers, and start them again', { timeout, container: several('container') }),
    command('container rm', 'remove containers', { force, container: several('container') }),
    run('container run'),
    command('container start', 'start containers', { interactive, container: several('container') }),
    command('container stop', 'stop containers', { timeout, container: several('container') }),
    command('container wait', 'wait for containers to end', { container: several('container') }),
  ]),
  management('image', 'manage images', [
    command('image build', 'build an image', { tag, file, platform, label, quiet, folder: one('folder') }),
    command('image history', 'show the layers of an image', { quiet, format, image: one('image') }),
    command('image inspect', 'show all about images', { format, image: several('image') }),
    command('image load', 'read images from an archive', { quiet, archive: maybe('archive') }),
    command('image ls', 'list images', { all, quiet, filter, format, name: maybe('name') }),
    command('image prune', 'remove the unused images', { all, filter }),
    command('image pull', 'download an image', { platform, quiet, image: one('image') }),
    command('image push', 'upload an image', { platform, quiet, image: one('image') }),
    command('image rm', 'remove images', { force, image: several('image') }),
    command('image save', 'write images as an archive', { output, image: several('image') }),
    command('image tag', 'give an image another name', { image: one('image'), name: one('name') }),
  ]),
  management('network', 'manage networks', [
    command('network connect', 'add a container to a network', {
      network: one('network'),
      container: one('container'),
    }),
    command('network create', 'make a network', { driver, label, network: one('network') }),
    command('network disconnect', 'take a container off a network', {
      force,
      network: one('network'),
      container: one('container'),
    }),
    command('network inspect', 'show all about networks', { format, network: several('network') }),
    command('network ls', 'list networks', { quiet, filter, format }),
    command('network prune', 'remove the unused networks', { filter }),
    command('network rm', 'remove networks', { force, network: several('network') }),
  ]),
  management('volume', 'manage volumes', [
    command('volume create', 'make a volume', { driver, label, volume: maybe('volume') }),
    command('volume inspect', 'show all about volumes', { format, volume: several('volume') }),
    command('volume ls', 'list volumes', { quiet, filter, format }),
    command('volume prune', 'remove the unused volumes', { all, filter }),
    command('volume rm', 'remove volumes', { force, volume: several('volume') }),
  ]),
  management('context', 'manage connections to servers', [
    command('context create', 'add a context', { context: one('context'), address: one('address') }),
    command('context ls', 'list contexts', { quiet, format }),
    command('context rm', 'remove contexts', { force, context: several('context') }),
    command('context use', 'choose the usual context', { context: one('context') }),
  ]),
  management('system', 'manage the server', [
    command('system df', 'show how much disk is used', { format }),
    command('system events', 'follow what the server does', { filter, since }),
    command('system info', 'show how the server is set up', { format }),
    command('system prune', 'remove all that is unused', { all, filter }),
  ]),
  command('logs', 'show the output of a container', { follow, tail, since, container: one('container') }),
  command('start', 'start containers', { interactive, container: several('container') }),
  command('stop', 'stop containers', { timeout, container: several('container') }),
  command('rm', 'remove containers', { force, container: several('container') }),
]

const globals = P.struct({
  debug: flag(['-D', '--debug'], 'say what is being done'),
  host: option(['-H', '--host'], V.string, { metavar: 'ADDRESS', help: 'the server to use', env: 'DOCK_HOST' }),
  logLevel: choice(['-l', '--log-level'], ['debug', 'info', 'error'], 'what to log', 'info'),
  version: P.version(['-v', '--version'], '1.0.0'),
})

const dock = P.command('dock', dispatch(commands, { globals, inherited: false }), {
  description: 'Build and run containers.',
  layout: { modern: true },
})

await main(dock, { completion: () => import('fp-argparse/completion') })
