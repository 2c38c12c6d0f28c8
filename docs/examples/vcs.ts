// A git-like tool that keeps commits and remotes in one JSON file. Shows nested subcommands that each give their own
// action, inherited options, completion and a man page.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import * as P from 'fp-argparse'
import { formatMan, formatMarkdown } from 'fp-argparse/manual'
import { main } from 'fp-argparse/node'
import * as V from 'fp-argparse/Value'
import { pipe } from 'fp-ts/lib/function.js'

interface Repo {
  readonly staged: ReadonlyArray<string>
  readonly commits: ReadonlyArray<{ readonly message: string; readonly files: ReadonlyArray<string> }>
  readonly remotes: ReadonlyArray<{ readonly name: string; readonly url: string }>
}

type Action = (repo: Repo) => { readonly change?: Partial<Repo>; readonly say?: ReadonlyArray<string> }

/** A command whose value is what it does. */
const action = <A>(name: string, info: P.CommandInfo, parser: P.Parser<A>, act: (value: A) => Action) =>
  P.command(name, pipe(parser, P.map(act)), info)

const dispatch = (commands: ReadonlyArray<P.Command<Action>>, info: P.SubcommandsInfo) =>
  pipe(
    P.subcommands(commands, { metavar: 'COMMAND', ...info }),
    P.map(({ value }) => value),
  )

const file = P.argument('file', V.path({ mustBe: 'existing' }), { help: 'a file to stage' })
const add = action('add', { help: 'stage files' }, P.some(file), (files) => ({ staged }) => ({
  change: { staged: [...new Set([...staged, ...files])] },
}))

const message = P.option(['-m', '--message'], V.string, { help: 'what changed', allowDash: true })
const commit = action('commit', { help: 'record what is staged', aliases: ['ci'] }, message, (message) => (repo) => {
  if (repo.staged.length === 0) throw new Error('nothing is staged')
  return { change: { staged: [], commits: [{ message, files: repo.staged }, ...repo.commits] } }
})

const format = pipe(V.choice(['short', 'full']), V.describeChoices({ short: 'messages only', full: 'with the files' }))
const logOptions = P.struct({
  limit: pipe(P.option('-n', V.range(0, Infinity)(V.int), { help: 'at most this many' }), P.withDefault(10)),
  format: pipe(P.option('--format', format, { help: 'how much to show' }), P.withDefault('short')),
})
const log = action('log', { help: 'list commits' }, logOptions, ({ limit, format }) => ({ commits }) => ({
  say: commits
    .slice(0, limit)
    .map(({ message, files }) => (format === 'full' ? `${message}: ${files.join(' ')}` : message)),
}))

const name = P.argument('name', V.string, { help: "the remote's name" })
const without = (name: string, { remotes }: Repo) => remotes.filter((remote) => remote.name !== name)
const remoteCommands = [
  action('list', { help: 'list remotes' }, P.struct({}), () => ({ remotes }) => ({
    say: remotes.map(({ name, url }) => `${name} ${url}`),
  })),
  action('add', { help: 'add a remote' }, P.tuple(name, P.argument('url', V.url)), ([name, url]) => (repo) => ({
    change: { remotes: [...without(name, repo), { name, url: url.href }] },
  })),
  action('remove', { help: 'forget a remote', aliases: ['rm'] }, name, (name) => (repo) => {
    if (!repo.remotes.some((remote) => remote.name === name)) throw new Error(`no remote is called ${name}`)
    return { change: { remotes: without(name, repo) } }
  }),
]
const remote = P.command('remote', dispatch(remoteCommands, { default: 'list' }), { help: 'manage remotes' })

const markdown = P.flag('--markdown', { help: 'in Markdown, not as a man page' })
const manual = action('manual', { help: 'print the manual' }, markdown, (markdown) => () => ({
  say: [markdown ? formatMarkdown(vcs) : formatMan(vcs, { date: '2026-12-21', source: 'vcs 1.0' })],
}))

const store = P.option('--store', V.path(), { help: 'the file that holds the history', metavar: 'FILE' })

const vcs: P.Command<{ store: string; verbose: boolean; act: Action }> = P.command(
  'vcs',
  P.struct({
    version: P.version('--version', '%(prog)s 1.0'),
    store: pipe(store, P.withDefault('.vcs.json'), P.inherited),
    verbose: P.inherited(P.flag(['-v', '--verbose'], { help: 'say what is saved' })),
    act: P.group('commands')(dispatch([add, commit, log, remote, manual], { helpCommand: true })),
  }),
  { help: 'keep a history of files', description: 'Keep a history of files.', envPrefix: 'VCS', helpOnEmpty: true },
)

await main(
  vcs,
  ({ store, verbose, act }) => {
    const repo: Repo = existsSync(store)
      ? JSON.parse(readFileSync(store, 'utf8'))
      : { staged: [], commits: [], remotes: [] }
    const { change, say = [] } = act(repo)
    for (const line of say) console.log(line.trimEnd())
    if (change) writeFileSync(store, JSON.stringify({ ...repo, ...change }))
    if (change && verbose) console.log(`saved ${store}`)
  },
  { completion: () => import('fp-argparse/completion') },
)
