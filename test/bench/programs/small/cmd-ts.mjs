import { array, command, flag, multioption, number, oneOf, option, restPositionals, run, string } from 'cmd-ts'

const print = (values) => console.log(JSON.stringify(values))

const tool = command({
  name: 'tool',
  description: 'Serve some files.',
  args: {
    verbose: flag({ long: 'verbose', short: 'v', description: 'say more' }),
    port: option({ long: 'port', type: number, defaultValue: () => 80, description: 'the port to listen on' }),
    mode: option({ long: 'mode', type: oneOf(['a', 'b', 'c']), defaultValue: () => 'a', description: 'how to serve' }),
    tag: multioption({ long: 'tag', type: array(string), description: 'a tag to add' }),
    files: restPositionals({ description: 'the files to serve' }),
  },
  handler: print,
})

await run(tool, process.argv.slice(2))
