import arg from 'arg'

const print = (values) => console.log(JSON.stringify(values))

const args = arg({ '--verbose': Boolean, '-v': '--verbose', '--port': Number, '--mode': String, '--tag': [String] })
print({
  verbose: args['--verbose'],
  port: args['--port'] ?? 80,
  mode: args['--mode'] ?? 'a',
  tag: args['--tag'],
  files: args._,
})
