// A real Tab, in each real shell, in tmux.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, vi } from 'vitest'
import { cleanEnv, folderWith, program, testWith } from '../support/programs.js'

const AWKWARD = [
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
const DESCRIPTION = 'd: $(touch ran) `touch ran` \\ "it\'s"'

const source = `import { writeFileSync } from 'node:fs'
import * as P from 'fp-argparse'
import { main } from 'fp-argparse/node'
import * as V from 'fp-argparse/Value'
const options = P.tuple(
  P.optional(P.option('--pick', V.choice(${JSON.stringify(AWKWARD)}))),
  P.flag('--push', { help: ${JSON.stringify(DESCRIPTION)} }),
  P.optional(P.option('--exact', V.choice(['yes']), { equalsOnly: true })),
  P.optional(P.option('--file', V.path())),
  P.optional(P.option('--dir', V.path({ complete: 'folders' }))),
)
const tool = P.command('my-tool', P.subcommands([P.command('commit', options)]))
main(tool, () => writeFileSync('argv', JSON.stringify(process.argv.slice(2))), { completion: () => import('fp-argparse/completion') })`

const SHELLS = {
  bash: ['bash --norc', 'eval "$(my-tool --completion-script bash)"'],
  zsh: ['zsh -f', 'autoload compinit; compinit -uD; eval "$(my-tool --completion-script zsh)"'],
  fish: ['fish --no-config', 'set fish_autosuggestion_enabled 0; my-tool --completion-script fish | source'],
}

const CASES = [
  ['com\t', ['commit']],
  ['commit --pus\t', ['commit', '--push']],
  ...AWKWARD.map((word) => [`commit --pick ${word[0]}\t`, ['commit', '--pick', word]]),
  ['commit --pick=a\t', ['commit', '--pick=a two words']],
  ['commit --pick f:\t', ['commit', '--pick', 'f:colon']],
  ['commit --pick a\\ t\t', ['commit', '--pick', 'a two words']],
  ["commit --pick 'd$\t", ['commit', '--pick', 'd$(touch ran)']],
  ['commit --pick "e\t', ['commit', '--pick', 'e`touch ran`']],
  ['commit --ex\ty\t', ['commit', '--exact=yes']],
  ['commit --file no\t', ['commit', '--file', 'notes 1.txt']],
  ['commit --file=no\t', ['commit', '--file=notes 1.txt']],
  ['commit --dir n\t', ['commit', '--dir', expect.stringMatching(/^nest\/?$/)]],
]

for (const [shell, [start, setUp]] of Object.entries(SHELLS)) {
  testWith('tmux', shell)(`Tab in ${shell}`, async () => {
    const cwd = folderWith({
      'bin/my-tool': `#!/bin/sh\nexec "${process.execPath}" "${program(source)}" "$@"\n`,
      'notes 1.txt': '',
      'nest/a': '',
    })
    const env = { ...cleanEnv, HOME: cwd, HISTFILE: '/dev/null', PATH: `${cwd}/bin:${cleanEnv.PATH}`, SHELL: '/bin/sh' }
    const tmux = (...args) =>
      execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', join(cwd, 'socket'), ...args], {
        cwd,
        env,
        encoding: 'utf8',
      })
    const type = (keys) => tmux('send-keys', '-l', '--', keys)
    const screen = () => tmux('capture-pane', '-p')
    const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 })
    tmux('new-session', '-d', '-x', '160', '-y', '60', start)
    onTestFinished(() => tmux('kill-server'))
    type(`${setUp}; touch ready\r`)
    await until(() => expect(existsSync(join(cwd, 'ready')), screen()).toBe(true))

    const argv = join(cwd, 'argv')
    for (const [keys, expected] of CASES) {
      // The marker says that the shell is reading keys again, so that Tab is not just a character.
      type(': marker')
      await until(() => expect(screen().trimEnd()).toMatch(/[$#%>] : marker$/))
      type(`\x15my-tool ${keys}\r`)
      await until(() => expect(existsSync(argv) && readFileSync(argv, 'utf8'), screen()).toMatch(/]$/))
      expect(JSON.parse(readFileSync(argv, 'utf8')), keys).toEqual(expected)
      rmSync(argv)
    }

    type('my-tool commit --p\t\t')
    await until(() => expect(screen()).toContain(shell === 'bash' ? '--pick  --push' : DESCRIPTION))
    expect([existsSync(argv), existsSync(join(cwd, 'ran'))]).toEqual([false, false])
  })
}
