import mri from 'mri'

// mri changes its options as it parses, so each parse gets its own.
export const usual = () => (argv) =>
  mri(argv, {
    boolean: ['verbose', 'quiet', 'force', 'dry'],
    string: ['host', 'out', 'mode', 'tag'],
    alias: { v: 'verbose', q: 'quiet', f: 'force', p: 'port', j: 'jobs', o: 'out' },
    default: { port: 80, jobs: 1, host: 'localhost', mode: 'a' },
  })
