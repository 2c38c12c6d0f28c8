import * as C from 'cmd-ts'

const handler = (values) => values

export const usual = () => {
  const tool = C.command({
    name: 'tool',
    args: {
      verbose: C.flag({ long: 'verbose', short: 'v' }),
      quiet: C.flag({ long: 'quiet', short: 'q' }),
      force: C.flag({ long: 'force', short: 'f' }),
      dry: C.flag({ long: 'dry' }),
      port: C.option({ long: 'port', short: 'p', type: C.number, defaultValue: () => 80 }),
      jobs: C.option({ long: 'jobs', short: 'j', type: C.number, defaultValue: () => 1 }),
      host: C.option({ long: 'host', defaultValue: () => 'localhost' }),
      out: C.option({ long: 'out', short: 'o', type: C.optional(C.string) }),
      mode: C.option({ long: 'mode', type: C.oneOf(['a', 'b', 'c']), defaultValue: () => 'a' }),
      tag: C.multioption({ long: 'tag', type: C.array(C.string) }),
      files: C.restPositionals(),
    },
    handler,
  })
  return (argv) => C.run(tool, argv)
}

const commandOf = (name, options) =>
  C.command({
    name,
    handler,
    args: Object.fromEntries(
      options.map((long) => [long, C.option({ long, description: `sets ${long}`, defaultValue: () => '' })]),
    ),
  })

export const cloud = async (commands, options, argv) =>
  (
    await C.run(
      C.subcommands({
        name: 'cloud',
        cmds: Object.fromEntries(commands.map((name) => [name, commandOf(name, options)])),
      }),
      argv,
    )
  ).value

export const help = async (options) => (await C.runSafely(commandOf('tool', options), ['--help'])).error.config.message
