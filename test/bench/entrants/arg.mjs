import arg from 'arg'

export const usual = () => {
  const spec = {
    '--verbose': Boolean,
    '--quiet': Boolean,
    '--force': Boolean,
    '--dry': Boolean,
    '--port': Number,
    '--jobs': Number,
    '--host': String,
    '--out': String,
    '--mode': String,
    '--tag': [String],
    '-v': '--verbose',
    '-q': '--quiet',
    '-f': '--force',
    '-p': '--port',
    '-j': '--jobs',
    '-o': '--out',
  }
  return (argv) => {
    const args = arg(spec, { argv })
    return {
      verbose: args['--verbose'],
      quiet: args['--quiet'],
      force: args['--force'],
      dry: args['--dry'],
      port: args['--port'] ?? 80,
      jobs: args['--jobs'] ?? 1,
      host: args['--host'] ?? 'localhost',
      out: args['--out'],
      mode: args['--mode'] ?? 'a',
      tag: args['--tag'],
      files: args._,
    }
  }
}
