// fish quotes candidates itself, and follows aliases. Its own list of words holds the targets of redirections, so the
// script sends the line as it was typed. While fish completes, it hides whatever follows the word at the cursor.

import type { Syntax } from '../../shell/syntaxes.js'
import { REQUEST } from '../../support/completion-triggers.js'
import { escapeForShell } from '../../text/escape-shell.js'
import { marked, type Offer, type Protocol, REPLY_END, REPLY_START, type ShellSupport } from './protocol.js'
import { pathIn, readLine, type TypedPath } from './typed-line.js'

const VARIABLE = /\$(\w+)|\{\$(\w+)\}/y

const FISH: Syntax = {
  escapes: { '': /\\(?:\n|(.?))/suy, '"': /\\(?:\n|(["$\\]))/y, "'": /\\(['\\])/y },
  codingQuote: '',
  variables: { '': VARIABLE, '"': VARIABLE },
  substitutions: { '': /\$?\(/y, '"': /\$\(/y },
  redirection: /&>>?\??|<[&?]?|>>?[&?]?/y,
}

const fishScript = (name: string, id: string): string => `function ${id}
    set -l _line (commandline --current-process --cut-at-cursor | string collect)
    set -l _words (commandline --tokenize --current-process --cut-at-cursor | string match --invert --regex '^\\w+=')
    set -l _program (string replace --regex '^~(?=/)' '$$HOME' -- $_words[1])
    # Variables are replaced as text, so no substitution can run. The program expands those of its arguments.
    for _name in (string match --all --regex '(?<=\\$)\\w+' -- $_program $_line)
        set -q $_name; or continue
        set -l _value "$$_name"
        set -fx $_name $$_name 2>/dev/null
        set _program (string replace --regex '\\{\\$'$_name'\\}|\\$'$_name'\\b' \\x1f -- $_program | string replace \\x1f "$_value")
    end
    type --query -- "$_program"; or return
    set -l lines ($_program ${REQUEST} fish-3 "$_line" 2>/dev/null </dev/null)
    set -l _start (contains --index -- ${REPLY_START} $lines); or return
    set -l _end (contains --index -- ${REPLY_END} $lines); or return
    set lines $lines[(math $_start + 1)..(math $_end - 1)]
    string join \\n -- $lines[4..]
    contains -- "$lines[1]" files folders; or return
    # A leading ~user is left for fish to expand.
    set -l start (string escape --no-quoted -- $lines[3] | string replace --regex '^\\x5c~' '~')
    for path in (complete --do-complete "'' $start" | string replace --regex '\\t.*' '')
        if test $lines[1] = files; or string match --quiet -- '*/' $path
            printf '%s%s\\n' "$lines[2]" (string replace --regex '^.*/(?=.)' '' -- $path)
        end
    end
end
complete --command ${name} --erase
complete --command ${name} --no-files --keep-order --arguments '(${id})'
`

const fishCandidate = ({ value, description }: Offer): string => (description ? `${value}\t${description}` : value)

/** What to have fish complete as a file. It would start a new path after a `:` or a `=`, so the name is cut there. */
const listingFor = ({ folder, name }: TypedPath): string => (folder || './') + name.replace(/[:=].*/s, '')

/** The script sends the line. The reply has three lines about paths, and then the candidates. */
const fish2: Protocol = ([line = ''], context) => {
  const typed = readLine(line, FISH, context)
  return {
    ...typed,
    reply: ({ words, paths }) => {
      const path = paths && pathIn(typed.current, paths, context)
      return [...(path ? [paths.kind, path.lead, listingFor(path)] : ['none', '', '']), ...words.map(fishCandidate)]
    },
  }
}

/**
 * The script sends the earlier words, and the last as it was typed. The reply is the kind of path, a tab and its
 * prefix, and then the candidates.
 */
const fish1: Protocol = (sent, context) => ({
  words: [...sent.slice(0, -1), ...readLine(sent.at(-1) ?? '', FISH, context).words],
  isRedirection: false,
  reply: ({ words, paths }) => [`${paths?.kind ?? 'none'}\t${paths?.prefix ?? ''}`, ...words.map(fishCandidate)],
})

export const fish: ShellSupport = {
  script: (name, id) => fishScript(escapeForShell('', name), id),
  protocols: { fish: fish1, 'fish-2': fish2, 'fish-3': marked(fish2) },
}
