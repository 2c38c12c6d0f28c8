// A real Tab, in each real shell. A case is the keys typed, and the arguments that the program gets after Enter.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { expect, vi } from 'vitest'
import { testWith } from '../../support/programs.js'
import { AWKWARD, DESCRIPTION, TAGS } from './my-tool.js'
import { openTerminal } from './terminal.js'

// A shell takes a few seconds, and far longer on a busy machine.
vi.setConfig({ testTimeout: 600_000 })

const LEFT = '\x1b[D'
const folder = (path: string) => expect.stringMatching(new RegExp(`^${path}/?$`))
const commit = (keys: string, ...argv) => [`my-tool commit ${keys}`, ['commit', ...argv]]

/** What the scripts of the first release could do. */
const BASIC = [
  ['my-tool com\t', ['commit']],
  ['my-tool db:\t', ['db:seed']],
  ['~/bin/my-tool com\t', ['commit']],
  commit('--pus\t', '--push'),
  ...AWKWARD.map((word) => commit(`--pick ${word[0]}\t`, '--pick', word)),
  commit('--pick=a\t', '--pick=a two words'),
  commit('--pick f:\t', '--pick', 'f:colon'),
  commit("--pick 'd$\t", '--pick', 'd$(touch ran)'),
  commit('--pick "a t\t', '--pick', 'a two words'),
  commit('--ex\ty\t', '--exact=yes'),
  commit('--file no\t', '--file', 'notes 1.txt'),
  commit('--file=no\t', '--file=notes 1.txt'),
  commit('--dir n\t', '--dir', folder('nest')),
  ['my-tool --cluster lab commit --pod \t', ['--cluster', 'lab', 'commit', '--pod', 'pod-lab']],
]

const EVERYWHERE = [
  ...BASIC,
  commit(`--pus --mode fast${LEFT.repeat(12)}\t`, '--push', '--mode', 'fast'),
  commit("--pick='a t\t", '--pick=a two words'),
  commit('--mode me@\t', '--mode', 'me@host'),
  commit('--level de\t', '--level', 'DEBUG'),
  commit('--site \t', '--site', 'HOME/web/site'),
  commit('--site ~/w\t', '--site', 'HOME/web/site'),
  commit('--dir=ne\t', folder('--dir=nest')),
  commit('--file x\t', '--file', "x$(touch ran)'s"),
  commit('--file time:\t', '--file', 'time:12'),
  commit('--file ~/jou\t', '--file', 'HOME/journal.txt'),
  commit('--file=~/jou\t', expect.stringMatching(/^--file=(~|HOME)\/journal.txt$/)),
  commit('--file=ne\ta\t', '--file=nest/a'),
  commit('-ijou\t', '-ijournal.txt'),
  commit('-ix\t', "-ix$(touch ran)'s"),
  commit('--both std\t', '--both', 'stdin'),
  commit('--both jou\t', '--both', 'journal.txt'),
  commit('--files a,jou\t', '--files', 'a,journal.txt'),
  commit('--files "a b,no\t', '--files', 'a b,notes 1.txt'),
  commit("--files='a,x\t", "--files=a,x$(touch ran)'s"),
  commit('--set s\tb\t', '--set', 'size:big'),
  ['my-tool --cluster "a b" commit --pod p\t', ['--cluster', 'a b', 'commit', '--pod', 'pod-a b']],
  ['my-tool --cluster ~/a commit --pod \t', ['--cluster', 'HOME/a', 'commit', '--pod', 'pod-HOME/a']],
  ['my-tool --cluster "" com\t', ['--cluster', '', 'commit']],
  ['my-tool --unknown x commit --pus\t', ['--unknown', 'x', 'commit', '--push']],
  commit('--color=\t', '--color=never'),
  ['ship rel\t', ['release']],
  ['ship release list -s production \t', ['release', 'list', '-s', 'production', 'api']],
  ['ship release use web \t', ['release', 'use', 'web', 'v1']],
]

/** fish and Nushell tell a completer nothing of what follows the cursor. */
const LATER_WORDS = [
  commit(`--pod p --cluster 'a b'${LEFT.repeat(16)}\t`, '--pod', 'pod-a b', '--cluster', 'a b'),
  commit(`--pod  --cluster $place${LEFT.repeat(17)}\t`, '--pod', 'pod-lab', '--cluster', 'lab'),
]

/** Debian has a user `sys`, whose home is `/dev`. */
const NAMED_HOME = /^sys:.*:\/dev:/m.test(existsSync('/etc/passwd') ? readFileSync('/etc/passwd', 'utf8') : '')
  ? [commit('--both ~sys/nul\t', '--both', '/dev/null')]
  : []

const UNIX = [
  commit('--pick a\\ t\t', '--pick', 'a two words'),
  commit('--pick "e\t', '--pick', 'e`touch ran`'),
  commit('--files a\\ b,no\t', '--files', 'a b,notes 1.txt'),
  commit('--file $HOME/jou\t', '--file', 'HOME/journal.txt'),
  commit('--files a,$HOME/jou\t', '--files', 'a,HOME/journal.txt'),
  ...NAMED_HOME,
  ['my-tool < journal.txt com\t', ['commit']],
  ['my-tool 2>/dev/null --cluster >log lab com\t', ['--cluster', 'lab', 'commit']],
  ['my-tool a < jou\t', ['a']],
  ['$HOME/bin/my-tool com\t', ['commit']],
  ['$tools/my-tool com\t', ['commit']],
  ['A=1 my-tool com\t', ['commit']],
  ['my-tool --cluster $place commit --pod \t', ['--cluster', 'lab', 'commit', '--pod', 'pod-lab']],
  ['my-tool --cluster $(echo a) com\t', ['--cluster', 'a', 'commit']],
  ['t com\t', ['commit']],
  ['tc --pus\t', ['commit', '--push']],
]

/** The line is completed, and then replaced, so only the Tab could run the substitution. */
const SUBSTITUTIONS = [
  ['$(>ran)/my-tool com\t\x15my-tool', []],
  ['my-tool --cluster "$(touch ran)" com\t\x15my-tool', []],
]

const SUDO = [
  ['sudo my-tool db:\t', ['db:seed']],
  ['sudo my-tool commit --mode=f\t', ['commit', '--mode=fast']],
  ['sudo my-tool commit --exact=\t', ['commit', '--exact=yes']],
  ['sudo my-tool commit --pick "a t\t', ['commit', '--pick', 'a two words']],
  ['sudo my-tool commit --file=jou\t', ['commit', '--file=journal.txt']],
]

const BASH_COMPLETION = process.env.BASH_COMPLETION_FILE ?? '/usr/share/bash-completion/bash_completion'
const ALIASES = "alias t=my-tool tc='t commit'; tools=~/bin place=lab"
const BASH = `PS1='ready''>'; ${ALIASES}; complete -F _my_2dtool_complete t tc`
const ZSH = "PS1='ready''>'; autoload compinit"
const FISH = "set fish_autosuggestion_enabled 0; function fish_prompt; echo ready'>'; end"

const POWERSHELL = "function prompt { 'ready' + '>' }"
const NUSHELL = "$env.PROMPT_COMMAND = 'ready'; $env.PROMPT_INDICATOR = '>'"

const SETUPS = {
  bash: {
    start: 'bash --norc',
    files: { 'uü/a': '' },
    setUp: `eval "$(my-tool --completion-script bash; ship --completion-script bash)"; set -eu; ${BASH}`,
    cases: [
      ...EVERYWHERE,
      ...LATER_WORDS,
      ...UNIX,
      ...SUBSTITUTIONS,
      [`\${tools}/my-tool com\t`, ['commit']],
      commit(`--pod  --cluster a # --cluster b${LEFT.repeat(26)}\t`, '--pod', 'pod-a', '--cluster', 'a'),
      // In this locale, bash spells a name that is not ASCII by its bytes.
      ['LC_ALL=C; my-tool', []],
      commit('-iu\t\t', '-iuü/a'),
    ],
  },
  'bash, with bash-completion': {
    start: 'bash --norc',
    needs: [BASH_COMPLETION],
    setUp: `d=.local/share/bash-completion/completions; mkdir -p $d; for p in my-tool ship; do $p --completion-script bash > $d/$p; done; . ${BASH_COMPLETION}; ${BASH}`,
    cases: [...EVERYWHERE, ...LATER_WORDS, ...UNIX, ...SUDO],
  },
  zsh: {
    start: 'zsh -f',
    setUp: `${ALIASES}; mkdir fn; for p in my-tool ship; do $p --completion-script zsh > fn/_$p; done; fpath+=(~/fn); ${ZSH}; compinit -uD`,
    cases: [...EVERYWHERE, ...LATER_WORDS, ...UNIX, ...SUBSTITUTIONS, ...SUDO],
  },
  'zsh, from .zshrc with COMPLETE_ALIASES': {
    start: 'zsh -f',
    setUp: `${ALIASES}; setopt complete_aliases; ${ZSH}; compinit -uD; eval "$(my-tool --completion-script zsh)"; compdef t=my-tool tc=my-tool`,
    cases: [BASIC[0], ...UNIX.slice(-2)],
  },
  fish: {
    start: 'fish',
    // Without those two folders of generated completions, fish would start to read every man page.
    files: {
      '.config/fish/completions/my-tool.fish': '',
      '.local/share/fish/generated_completions/none': '',
      '.cache/fish/generated_completions/none': '',
    },
    setUp: `for p in my-tool ship; $p --completion-script fish > .config/fish/completions/$p.fish; end; alias t=my-tool; alias tc='my-tool commit'; set tools ~/bin; set place lab; ${FISH}`,
    cases: [...EVERYWHERE, ...UNIX, SUBSTITUTIONS[1], ...SUDO],
  },
  powershell: {
    start: 'pwsh -NoProfile -NoLogo -NoExit -File set-up.ps1',
    files: {
      // These two stand for what npm installs on Windows.
      'windows/my-tool.ps1': '& "$HOME/bin/my-tool" $args\nexit $LASTEXITCODE\n',
      'windows/my-tool.cmd': '#!/bin/sh\nexec my-tool "$@"\n',
      'set-up.ps1': `Set-StrictMode -Version Latest; Set-Alias t my-tool; $place = 'lab'; Set-PSReadLineOption -PredictionSource None -HistorySaveStyle SaveNothing
my-tool --completion-script powershell | Out-String | Invoke-Expression
ship --completion-script powershell | Out-String | Invoke-Expression`,
    },
    setUp: POWERSHELL,
    cases: [
      ...EVERYWHERE,
      ...LATER_WORDS,
      commit('--file none/x\t', '--file', 'none/x'),
      ['my-tool $Error.Count', ['0']],
      ["my-tool (TabExpansion2 'my-tool commit --pus' 20).CompletionMatches[0].ToolTip", [DESCRIPTION]],
      commit('--pick a` t\t', '--pick', 'a two words'),
      commit('--file $HOME/jou\t', '--file', 'HOME/journal.txt'),
      ['my-tool 2>log com\t', ['commit']],
      ['my-tool --cluster $place commit --pod \t', ['--cluster', 'lab', 'commit', '--pod', 'pod-lab']],
      ['t com\t', ['commit']],
      SUBSTITUTIONS[1],
      ['windows/my-tool.ps1 commit --pick c\t', ['commit', '--pick', 'c"quoted"']],
      // A bare a,journal.txt would reach the program as two words in one.
      ['windows/my-tool.ps1 commit --files a,jou\t\x7f\x7f\x7f\x7f', ['commit', '--files', 'a']],
      ["windows/my-tool.ps1 commit --files 'a,jou\t", ['commit', '--files', 'a,journal.txt']],
      commit(`--pick 'a tXX'${LEFT.repeat(3)}\t`, '--pick', 'a two words'),
      commit('--file $env:HOME/jou\t', '--file', 'HOME/journal.txt'),
      ["$PSNativeCommandArgumentPassing = 'Windows'; my-tool", []],
      commit('--pick c\t', '--pick', 'c"quoted"'),
      ['windows/my-tool.cmd commit --pick c\t', ['commit', '--pick', 'c"quoted"']],
      // From here on, arguments are passed as in Windows PowerShell 5.1.
      ["$PSNativeCommandArgumentPassing = 'Legacy'; $env:OS = 'Windows_NT'; my-tool", []],
      ...AWKWARD.map((word) => commit(`--pick ${word[0]}\t`, '--pick', word)),
      commit(`--pick 'c\\"q\t`, '--pick', 'c"quoted"'),
      ["my-tool (TabExpansion2 'my-tool commit --site ' 22).CompletionMatches[0].CompletionText", ['HOME/web/site']],
    ],
  },
  'powershell, in ConstrainedLanguage mode': {
    start: 'pwsh -NoProfile -NoLogo -NoExit -File set-up.ps1',
    files: { 'set-up.ps1': 'Set-PSReadLineOption -PredictionSource None -HistorySaveStyle SaveNothing' },
    setUp: `$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'; $place = 'lab'; my-tool --completion-script pwsh | Out-String | Invoke-Expression; ${POWERSHELL}`,
    cases: [
      ['my-tool "$($ExecutionContext.SessionState.LanguageMode)"', ['ConstrainedLanguage']],
      ...BASIC,
      ...LATER_WORDS,
    ],
  },
  nushell: {
    start:
      'for p in my-tool ship; do $p --completion-script nushell > .config/nushell/autoload/$p.nu; done; nu --no-history',
    programs: ['nu'],
    closeMenu: '\r',
    files: {
      line: '',
      'line\nbreak': '',
      'bin/other': '#!/bin/sh\nexec my-tool "$@"\n',
      '.config/nushell/autoload/my-tool.nu': '',
      '.config/nushell/env.nu': '',
      '.config/nushell/config.nu': `$env.config.show_banner = false
$env.PROMPT_COMMAND_RIGHT = ''
$env.config.completions.external.completer = {|spans| if $spans.1 == 'e' { [earlier] } }
alias tc = my-tool commit`,
    },
    setUp: NUSHELL,
    cases: [
      ...EVERYWHERE,
      ['^my-tool com\t', ['commit']],
      ['tc --pus\t', ['commit', '--push']],
      ['my-tool e> log com\t', ['commit']],
      ['my-tool --cluster $env.HOME commit --pod \t', ['--cluster', 'HOME', 'commit', '--pod', 'pod-HOME']],
      ['my-tool --cluster=(echo a) com\t', ['--cluster=a', 'commit']],
      ["my-tool --cluster r#'a b'# commit --pod \t", ['--cluster', 'a b', 'commit', '--pod', 'pod-a b']],
      commit('--file li\t', '--file', 'line'),
      ['other e\t', ['earlier']],
      ['other jou\t', ['journal.txt']],
      // This is how Nushell calls a completer from 0.116.
      ["my-tool (do $env.config.completions.external.completer {command: [my-tool com]} {} '').0.value", ['commit']],
      ["my-tool (do $env.config.completions.external.completer {command: [other e]} {} '').0", ['earlier']],
      ['my-tool --cluster (touch ran) com\t\x15my-tool', []],
    ],
  },
}

const ORDERS = [
  ['--tag v', new RegExp(TAGS.join(' +'))],
  ['--build b', /b3\b.*b10\b.*b1\b.*b2\b/s],
]

/** A script of today is also given a program that prints around its reply, and has to keep a look-up's order. */
const pressTabs = async ({ start, setUp, files, cases, closeMenu = '', isSaved = false }) => {
  const terminal = await openTerminal(start, setUp, isSaved ? files : { ...files, '.noisy': '' })
  for (const [keys, argv] of cases) expect.soft(await terminal.argvOf(keys), keys).toEqual(argv)
  // With nothing to offer, no file is offered.
  expect.soft(await terminal.argvOf(`my-tool commit --mode jou\t${closeMenu}`)).toEqual(['commit', '--mode', 'jou'])
  // bash lists at the second Tab, and without descriptions. PowerShell shows them only in its menu.
  const isPlain = /^(bash|pwsh)/.test(start)
  terminal.type(`my-tool commit --p\t${isPlain ? '\t' : ''}`)
  await terminal.shows(isPlain ? /--pod +--push|--push +--pod/ : DESCRIPTION)
  for (const [option, order] of isSaved ? [] : ORDERS) {
    terminal.type(`\x15my-tool commit ${option}\t${isPlain ? '\t' : ''}`)
    await terminal.shows(order)
  }
  terminal.type(`\x15my-tool commit --col\t\t\t`)
  await terminal.shows(/--color=(?!never)/)
  expect([terminal.runs, terminal.has('ran')]).toEqual([[], false])
}

for (const [name, setup] of Object.entries(SETUPS)) {
  const { start, programs = start.split(' ', 1), needs = [] } = setup
  const missing = needs.filter((file) => !existsSync(file))
  testWith('tmux', 'bash', ...programs, ...missing)(`Tab in ${name}`, () => pressTabs(setup))
}

const SAVED = {
  bash: { start: 'bash --norc', setUp: "PS1='ready''>'; . ./saved" },
  zsh: { start: 'zsh -f', setUp: `${ZSH}; compinit -uD; . ./saved` },
  fish: { start: 'fish --no-config', setUp: `source saved; ${FISH}` },
  powershell: {
    start: 'pwsh -NoProfile -NoLogo',
    setUp: `Set-PSReadLineOption -PredictionSource None; Get-Content -Raw saved | Invoke-Expression; ${POWERSHELL}`,
  },
  nushell: {
    start: 'nu --no-history --no-config-file',
    setUp: `source saved; $env.PROMPT_COMMAND_RIGHT = ''; ${NUSHELL}`,
    closeMenu: '\r',
  },
}

/** Each release's scripts for `my-tool`, with what they could do. */
const RELEASES = { first: BASIC, second: EVERYWHERE.filter(([keys]) => keys.includes('my-tool')) }

for (const [release, cases] of Object.entries(RELEASES)) {
  const folder = join(import.meta.dirname, 'released', release)
  for (const file of readdirSync(folder)) {
    const shell = extname(file).slice(1)
    const setup = { ...SAVED[shell], files: { saved: readFileSync(join(folder, file), 'utf8') }, cases, isSaved: true }
    const test = testWith('tmux', 'bash', ...setup.start.split(' ', 1))
    test(`the ${release} release's script for ${shell} still works`, () => pressTabs(setup))
  }
}
