import { object } from '@optique/core/constructs'
import { message } from '@optique/core/message'
import { multiple, withDefault } from '@optique/core/modifiers'
import { argument, option } from '@optique/core/primitives'
import { choice, integer, string } from '@optique/core/valueparser'
import { run } from '@optique/run'

const print = (values) => console.log(JSON.stringify(values))

const parser = object({
  verbose: option('-v', '--verbose', { description: message`say more` }),
  port: withDefault(option('--port', integer(), { description: message`the port to listen on` }), 80),
  mode: withDefault(option('--mode', choice(['a', 'b', 'c']), { description: message`how to serve` }), 'a'),
  tag: multiple(option('--tag', string(), { description: message`a tag to add` })),
  files: multiple(argument(string(), { description: message`the files to serve` })),
})

print(run(parser, { programName: 'tool', help: 'option', description: message`Serve some files.` }))
