// What is measured, and against whom.
import { isDeepStrictEqual } from 'node:util'
import { parserProbe, programProbe } from './measure.mjs'

export const US = 'fp-argparse'
const FULL = ['commander', 'Stricli', 'cmd-ts', 'yargs', 'Optique', 'argparse']
const BARE = ['cac', 'arg', 'mri', 'parseArgs']
export const RIVALS = [...FULL, ...BARE]

/** The handlers print their values as JSON. */
const prints =
  (wanted) =>
  ({ status, stdout }) =>
    status === 0 && Object.entries(wanted).every(([key, value]) => isDeepStrictEqual(JSON.parse(stdout)[key], value))

const shows =
  (text) =>
  ({ status, stdout }) =>
    status === 0 && stdout.includes(text)

const line = (text, isRight, env) => ({ argv: text.split(' '), isRight, env })

const SMALL = line(
  '-v --port 8080 --mode b --tag x --tag y a b',
  prints({ verbose: true, port: 8080, mode: 'b', tag: ['x', 'y'], files: ['a', 'b'] }),
)
const REAL = line(
  'deploy web --image web:2 --replicas 3 -v',
  prints({ service: 'web', from: 'web:2', replicas: 3, verbose: true, region: 'us' }),
  { REGION: 'us' },
)
const HELP = line('deploy --help', shows('an image to run'))
const BAD = line('list --format xml', ({ status, stderr }) => status !== 0 && stderr.includes('xml'))
const LARGE = line('-D run -it --rm -p 80:80 -e A=1 --name x ubuntu ls -l', shows('"command":["ls","-l"]'))
const LARGE_HELP = line('--help', shows('list containers'))
const TAB = { argv: ['--completion-request', 'bash-3', 'tool deploy --rep', '', '=:'], isRight: shows('--replicas') }

const program = (folder, input) => (entrant) => programProbe(`${folder}/${entrant}.mjs`, input)
const cached = (entrant) =>
  programProbe('cached.mjs', { ...REAL, env: { ...REAL.env, PROGRAM: `real/${entrant}.mjs` } })
const parser = (workload) => (entrant, scale) => parserProbe(entrant, workload, scale)

/** `ours` is given where our probe is not the one that the rivals have. */
const row = (title, probeOf, rivals, pairs, ours = probeOf(US)) => ({ title, probeOf, rivals, pairs, ours })

const NEAREST = ['commander', 'Stricli']

export const WORKLOADS = [
  row('the real program', program('real', REAL), NEAREST, 61),
  row('its help', program('real', HELP), NEAREST, 151),
  row('its bad line', program('real', BAD), NEAREST, 61),
  row('one Tab, against a good line', program('real', REAL), NEAREST, 61, program('real', TAB)(US)),
  row('the real program, with a compile cache', cached, NEAREST, 61),
  row('the large program', program('large', LARGE), ['commander'], 61),
  row('its help', program('large', LARGE_HELP), ['commander'], 151),
  row('the small program', program('small', SMALL), RIVALS, 41),
  row(
    'the small program, from three entries',
    program('small', SMALL),
    NEAREST,
    101,
    program('small', SMALL)('three-entries'),
  ),
  row('300 subcommands, all built', parser('cloud'), FULL, 15),
  row('300 subcommands, with `lazy`', parser('cloud'), NEAREST, 21, parser('cloud')('fp-argparse-lazy')),
  row('help for 1,000 options', parser('help'), FULL, 15),
  row('a warm parse', parser('warm'), RIVALS, 5),
  row('100,000 words', parser('files'), RIVALS, 21),
  row('100,000 options', parser('tags'), RIVALS, 21),
]

/** These are also measured, for us alone, at ten times the size. */
export const GROWING = [
  ['100,000 words', parser('files')],
  ['100,000 options', parser('tags')],
  ['300 subcommands', parser('cloud')],
  ['help for 1,000 options', parser('help')],
]
