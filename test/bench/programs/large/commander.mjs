// The interface of fp-argparse.mjs beside this file.
import { InvalidArgumentError, Option, program } from 'commander'

/** One line, which is the same in each library's program. */
const print = (path, values) => {
  const given = Object.entries(values).filter(
    ([, value]) => value !== undefined && value !== false && value.length !== 0,
  )
  console.log(path, JSON.stringify(Object.fromEntries(given.sort(([a], [b]) => (a < b ? -1 : 1)))))
}

const toInt = (word) => {
  if (!/^-?\d+$/.test(word)) throw new InvalidArgumentError('It is no integer.')
  return Number(word)
}

const text = (flags, help, fallback) => new Option(flags, help).default(fallback)
const int = (flags, help, fallback) => text(flags, help, fallback).argParser(toInt)
const choice = (flags, choices, help, fallback) => text(flags, help, fallback).choices(choices)
const list = (flags, help) => new Option(flags, help).argParser((word, words = []) => words.concat(word))

const command = (parent, usage, help, options) => {
  const child = parent.command(usage).description(help)
  for (const option of options) child.addOption(option)
  return child.action(() => {
    const path = parent === program ? child.name() : `${parent.name()} ${child.name()}`
    const words = child.registeredArguments.map((argument, index) => [argument.name(), child.processedArgs[index]])
    print(path, { ...child.optsWithGlobals(), ...Object.fromEntries(words) })
  })
}

const all = new Option('-a, --all', 'show them all')
const quiet = new Option('-q, --quiet', 'print only IDs')
const force = new Option('-f, --force', 'do it even if it is in use')
const filter = list('--filter <key=value>', 'only those that match')
const format = choice('--format <format>', ['table', 'json'], 'how to print', 'table')
const timeout = int('-t, --timeout <seconds>', 'how long to wait before a kill', 10)
const driver = text('-d, --driver <name>', 'the driver to use')
const label = list('--label <key=value>', 'add a label')
const platform = text('--platform <os/arch>', 'for this platform')
const output = text('-o, --output <file>', 'write to this file')
const follow = new Option('-f, --follow', 'wait for more')
const tail = int('-n, --tail <n>', 'only the last lines')
const interactive = new Option('-i, --interactive', 'keep stdin open')
const tty = new Option('-t, --tty', 'give it a terminal')
const user = text('-u, --user <user>', 'the user to act as')
const tag = list('-t, --tag <name>', 'name the image')
const file = text('-f, --file <file>', 'the recipe to build', 'Dockerfile')
const signal = text('-s, --signal <signal>', 'the signal to send', 'KILL')
const since = text('--since <time>', 'only what came after this')

const runOptions = [
  list('-a, --attach <stream>', 'attach to this stream'),
  new Option('-d, --detach', 'run in the background, and print the ID'),
  list('-e, --env <name=value>', 'set a variable'),
  list('--env-file <file>', 'read variables from a file'),
  text('--entrypoint <program>', 'replace the program of the image'),
  new Option('--init', 'run an init that passes signals on'),
  new Option('-i, --interactive', 'keep stdin open'),
  list('-l, --label <key=value>', 'label the container'),
  text('--name <name>', 'name the container'),
  text('--platform <os/arch>', 'run the image for this platform'),
  choice('--pull <pull>', ['always', 'missing', 'never'], 'when to pull the image', 'missing'),
  new Option('-q, --quiet', 'hide the progress of a pull'),
  choice('--restart <restart>', ['no', 'on-failure', 'always'], 'when to start it again', 'no'),
  new Option('--rm', 'remove the container when it ends'),
  text('--stop-signal <signal>', 'the signal that stops it'),
  int('--stop-timeout <seconds>', 'how long to wait before it is killed', 10),
  new Option('-t, --tty', 'give it a terminal'),
  text('-w, --workdir <folder>', 'the folder to start in'),
  list('--add-host <host:ip>', 'add a line to /etc/hosts').helpGroup('network:'),
  list('--dns <server>', 'use this name server').helpGroup('network:'),
  list('--expose <port>', 'declare a port').helpGroup('network:'),
  text('-h, --hostname <name>', 'its host name').helpGroup('network:'),
  text('--ip <address>', 'its address').helpGroup('network:'),
  text('--network <network>', 'the network to join', 'bridge').helpGroup('network:'),
  list('-p, --publish <ports>', 'publish a port on the host').helpGroup('network:'),
  new Option('-P, --publish-all', 'publish every declared port').helpGroup('network:'),
  list('--mount <spec>', 'mount a file system').helpGroup('storage:'),
  new Option('--read-only', 'mount its root read-only').helpGroup('storage:'),
  list('--tmpfs <folder>', 'mount a folder in memory').helpGroup('storage:'),
  list('-v, --volume <src:dest>', 'mount a volume').helpGroup('storage:'),
  list('--volumes-from <name>', 'share the volumes of a container').helpGroup('storage:'),
  int('-c, --cpu-shares <n>', 'its share of the processors', 1024).helpGroup('limits:'),
  int('--cpus <n>', 'how many processors it may use').helpGroup('limits:'),
  text('-m, --memory <size>', 'how much memory it may use').helpGroup('limits:'),
  int('--pids-limit <n>', 'how many processes it may have').helpGroup('limits:'),
  list('--cap-add <name>', 'grant a capability').helpGroup('security:'),
  list('--cap-drop <name>', 'take a capability away').helpGroup('security:'),
  list('--device <path>', 'give it a device of the host').helpGroup('security:'),
  new Option('--privileged', 'give it every capability and device').helpGroup('security:'),
  text('-u, --user <user>', 'the user to run as').helpGroup('security:'),
]

// `-h` is the host name here.
const run = (parent) =>
  command(parent, 'run', 'make a container of an image, and run it', runOptions)
    .helpOption('--help')
    .argument('<image>', 'the image to run')
    .argument('[command...]', 'what to run in it')
    .passThroughOptions()

program
  .name('dock')
  .description('Build and run containers.')
  .enablePositionalOptions()
  .option('-D, --debug', 'say what is being done')
  .addOption(text('-H, --host <address>', 'the server to use').env('DOCK_HOST'))
  .addOption(choice('-l, --log-level <level>', ['debug', 'info', 'error'], 'what to log', 'info'))
  .version('1.0.0', '-v, --version')

program.commandsGroup('common commands:')
run(program)
command(program, 'exec <container> [command...]', 'run a command in a container', [
  interactive,
  tty,
  user,
]).passThroughOptions()
command(program, 'ps', 'list containers', [all, quiet, filter, format])
command(program, 'build <folder>', 'build an image', [tag, file, platform, label, quiet])
command(program, 'pull <image>', 'download an image', [platform, quiet])
command(program, 'push <image>', 'upload an image', [platform, quiet])
command(program, 'images [name]', 'list images', [all, quiet, filter, format])
command(program, 'login [server]', 'sign in to a registry', [user])
command(program, 'logout [server]', 'sign out of a registry', [])

program.commandsGroup('management:')

const container = program.command('container').description('manage containers')
command(container, 'attach <container>', 'join the streams of a container', [])
command(container, 'commit <container> [name]', 'make an image of a container', [label])
command(container, 'cp <source> <target>', 'copy files to or from a container', [])
command(container, 'diff <container>', 'list the files that have changed', [])
command(container, 'exec <container> [command...]', 'run a command in a container', [
  interactive,
  tty,
  user,
]).passThroughOptions()
command(container, 'export <container>', 'write its files as an archive', [output])
command(container, 'inspect <container...>', 'show all about containers', [format])
command(container, 'kill <container...>', 'send a signal to containers', [signal])
command(container, 'logs <container>', 'show the output of a container', [follow, tail, since])
command(container, 'ls', 'list containers', [all, quiet, filter, format])
command(container, 'pause <container...>', 'freeze containers', [])
command(container, 'prune', 'remove the stopped containers', [filter])
command(container, 'rename <container> <name>', 'rename a container', [])
command(container, 'restart <container...>', 'stop containers, and start them again', [timeout])
command(container, 'rm <container...>', 'remove containers', [force])
run(container)
command(container, 'start <container...>', 'start containers', [interactive])
command(container, 'stop <container...>', 'stop containers', [timeout])
command(container, 'wait <container...>', 'wait for containers to end', [])

const image = program.command('image').description('manage images')
command(image, 'build <folder>', 'build an image', [tag, file, platform, label, quiet])
command(image, 'history <image>', 'show the layers of an image', [quiet, format])
command(image, 'inspect <image...>', 'show all about images', [format])
command(image, 'load [archive]', 'read images from an archive', [quiet])
command(image, 'ls [name]', 'list images', [all, quiet, filter, format])
command(image, 'prune', 'remove the unused images', [all, filter])
command(image, 'pull <image>', 'download an image', [platform, quiet])
command(image, 'push <image>', 'upload an image', [platform, quiet])
command(image, 'rm <image...>', 'remove images', [force])
command(image, 'save <image...>', 'write images as an archive', [output])
command(image, 'tag <image> <name>', 'give an image another name', [])

const network = program.command('network').description('manage networks')
command(network, 'connect <network> <container>', 'add a container to a network', [])
command(network, 'create <network>', 'make a network', [driver, label])
command(network, 'disconnect <network> <container>', 'take a container off a network', [force])
command(network, 'inspect <network...>', 'show all about networks', [format])
command(network, 'ls', 'list networks', [quiet, filter, format])
command(network, 'prune', 'remove the unused networks', [filter])
command(network, 'rm <network...>', 'remove networks', [force])

const volume = program.command('volume').description('manage volumes')
command(volume, 'create [volume]', 'make a volume', [driver, label])
command(volume, 'inspect <volume...>', 'show all about volumes', [format])
command(volume, 'ls', 'list volumes', [quiet, filter, format])
command(volume, 'prune', 'remove the unused volumes', [all, filter])
command(volume, 'rm <volume...>', 'remove volumes', [force])

const context = program.command('context').description('manage connections to servers')
command(context, 'create <context> <address>', 'add a context', [])
command(context, 'ls', 'list contexts', [quiet, format])
command(context, 'rm <context...>', 'remove contexts', [force])
command(context, 'use <context>', 'choose the usual context', [])

const system = program.command('system').description('manage the server')
command(system, 'df', 'show how much disk is used', [format])
command(system, 'events', 'follow what the server does', [filter, since])
command(system, 'info', 'show how the server is set up', [format])
command(system, 'prune', 'remove all that is unused', [all, filter])

program.commandsGroup('commands:')
command(program, 'logs <container>', 'show the output of a container', [follow, tail, since])
command(program, 'start <container...>', 'start containers', [interactive])
command(program, 'stop <container...>', 'stop containers', [timeout])
command(program, 'rm <container...>', 'remove containers', [force])

program.parse()
