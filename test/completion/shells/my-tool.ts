// The program that the shells complete. Starting Node at each Tab would take most of the tests' time, so `my-tool` is a
// bash script that hands its arguments and variables to this process.
import { once } from 'node:events'
import { createServer } from 'node:net'
import * as P from 'fp-argparse'
import { answerShellAsync } from 'fp-argparse/completion'
import * as V from 'fp-argparse/Value'
import { onTestFinished } from 'vitest'

export const AWKWARD = [
  'a two words',
  "b it's",
  'c"quoted"',
  'd$(touch ran)',
  'e`touch ran`',
  'f:colon',
  'g\\back*?[x]',
  'h;&|<>!~#{1,2}',
  'ié東京',
]

export const DESCRIPTION = 'd: $(touch ran) `touch ran` \\ "it\'s"'

/** Newest first, which is no shell's order. */
export const TAGS = ['v3', 'v10', 'v1', 'v2']
const BUILDS = ['b3', 'b10', 'b1', 'b2'].map((value, index) => ({ value, description: `from ${[...'zaym'][index]}` }))

const maybe = (...args) => P.optional(P.option(...args))
const cluster = maybe('--cluster', V.string)
const pod = V.completeWith(async (_, { given }) => [`pod-${given(cluster).value.value}`])(V.string)
const options = P.tuple(
  maybe('--pick', V.choice(AWKWARD)),
  P.flag('--push', { help: DESCRIPTION }),
  maybe('--exact', V.choice(['yes']), { equalsOnly: true }),
  maybe('--color', V.zeroOrOne(V.choice(['never']))),
  maybe('--mode', V.choice(['fast', 'me@host'])),
  maybe('--level', V.choice(['DEBUG'], { ignoreCase: true })),
  maybe(['-i', '--file'], V.path()),
  maybe('--dir', V.path({ complete: 'folders' })),
  maybe('--site', V.withCandidates(['~/web/site'])(V.string)),
  maybe('--both', V.withCandidates(['stdin'])(V.path())),
  maybe('--files', V.list(V.path())),
  maybe('--set', V.pair(V.choice(['size']), V.choice(['big']), ':')),
  maybe('--pod', pod),
  maybe('--tag', V.completeWith(async () => TAGS)(V.string)),
  maybe('--build', V.completeWith(async () => BUILDS)(V.string)),
)
const commands = [P.command('commit', options), P.command('db:seed', P.of(0))]
const tool = P.command('my-tool', P.tuple(P.inherited(cluster), P.subcommands(commands)))

/** It sends the number of its arguments, those, and its variables, each ended by NUL, and then a last word. */
const scriptFor = (port: number) => `#!/usr/bin/env bash
exec 3<>/dev/tcp/127.0.0.1/${port}
words=($# "$@")
for name in $(compgen -e); do words+=("$name=\${!name}"); done
printf '%s\\0' "\${words[@]}" END >&3
IFS= read -r -d '' reply <&3
# With this file, it prints a banner with no line break, and then what a look-up's child might.
[[ $1 == --completion-request && -e ~/.noisy ]] && reply=$'files\\n+banner \\xff\\n\\n\\n\\n+x'$reply$'+late\\nlate \\n'
printf %s "$reply"
`

/** Gives the script. `runs` gets the arguments of each run that is not about completion. */
export const serveMyTool = async () => {
  const runs: string[][] = []
  const replyTo = async ([count, ...words]: string[]) => {
    const argv = words.splice(0, Number(count))
    const env = Object.fromEntries(words.map((word) => word.split(/=(.*)/s)))
    if (argv[0]?.startsWith('--completion-')) return (await answerShellAsync(tool, { env })(argv)).stdout
    runs.push(argv)
    return ''
  }
  const server = createServer((socket) => {
    let sent = ''
    // A shell may end a request that it has no more use for.
    socket.setEncoding('utf8').on('error', () => {})
    socket.on('data', async (text) => {
      sent += text
      if (sent.endsWith('\0END\0')) socket.end(await replyTo(sent.split('\0').slice(0, -2)))
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { script: scriptFor(server.address().port), runs }
}
