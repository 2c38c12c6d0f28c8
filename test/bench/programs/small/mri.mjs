import mri from 'mri'

const print = (values) => console.log(JSON.stringify(values))

const args = mri(process.argv.slice(2), {
  boolean: ['verbose'],
  string: ['mode', 'tag'],
  alias: { v: 'verbose' },
  default: { port: 80, mode: 'a' },
})
print({ ...args, files: args._ })
