// bash replaces only the last piece of a word, quotes nothing for us, and lists paths only when there are no candidates.

import { REQUEST } from '../../support/completion-triggers.js'
import { escapeForShell } from '../../text/escape-shell.js'
import { BASH, plainWordsPattern, spelled } from './posix.js'
import {
  marked,
  type Offer,
  type Offered,
  type Protocol,
  REPLY_END,
  REPLY_START,
  type ShellSupport,
} from './protocol.js'
import { laterWordsOf, pathIn, readLine, type TypedLine, typedTextOf } from './typed-line.js'

const bashScript = (
  name: string,
  id: string,
): string => `# Asks the program, in a subshell. $1 is the command as it was typed.
${id}_ask() {
  local _plain=${plainWordsPattern()}
  local _typed=$1 _first _seen=' ' _variable='[$][{]?([[:alpha:]_][[:alnum:]_]*)(.*)'
  while ((BASH_VERSINFO >= 4)); do
    _first=\${_typed%% *}
    [[ $_first && $_seen != *" $_first "* && \${BASH_ALIASES[$_first]-} ]] || break
    _seen+="$_first "
    _typed=\${BASH_ALIASES[$_first]}\${_typed:\${#_first}}
  done
  # The shell may expand quotes and variables, but must never run a substitution.
  if [[ $_typed =~ $_plain ]]; then eval "set -- $_typed"; elif [[ $_seen != ' ' ]]; then set --; else return; fi
  # An alias may have sudo or the like before the program.
  if (($# > 1)); then while (($#)) && [[ \${1##*/} != ${name} ]]; do shift; done; fi
  (($#)) || set -- ${name}
  # The program expands the line's variables, so it has to see them.
  _typed=$COMP_LINE
  while [[ $_typed =~ $_variable ]]; do
    _typed=\${BASH_REMATCH[2]}
    export "\${BASH_REMATCH[1]}"
  done
  "$1" ${REQUEST} bash-3 "\${COMP_LINE:0:COMP_POINT}" "\${COMP_LINE:COMP_POINT}" "\${COMP_WORDBREAKS-=:}" "\${@:2}"
}

# Prints the paths of kind $1 that start with $2, each as the typed piece $3 and its end, where the quote $4 is open.
${id}_paths() {
  local file end mark backslash=\\\\ char
  set +f
  shopt -u failglob nocaseglob
  for file in "$2"*; do
    end=\${file:\${#2}} mark=+
    [[ $end == *[[:cntrl:]]* ]] && continue
    if [[ -d $file ]]; then end+=/ mark==; elif [[ $1 == folders || ! -e $file && ! -L $file ]]; then continue; fi
    case $4 in
      \\') char=\\'\\\\\\'\\' end=\${end//\\'/"$char"} ;;
      \\") for char in \\\\ \\" \\$ \\\`; do end=\${end//"$char"/"$backslash$char"}; done; char='"\\!"' end=\${end//\\!/"$char"} ;;
      *) [[ $end ]] && printf -v end %q "$end" ;;
    esac
    [[ $4 && $end == *"$4" ]] && end+=$4
    printf '%s\\n' "$mark$3$end"
  done
}

${id}() {
  local _reply=$(${id}_ask "$1" 2>/dev/null </dev/null)
  local kind lister start piece quote line mark= lines=
  COMPREPLY=()
  [[ $_reply == *${REPLY_START}?*${REPLY_END}* ]] || return 0
  _reply=\${_reply#*${REPLY_START}?}
  _reply=\${_reply%${REPLY_END}*}
  # The last read always fails, which under set -e would end the shell.
  {
    for line in kind lister start piece quote; do IFS= read -r "$line"; done
    IFS= read -r -d '' lines
  } <<< "$_reply" || :
  case $kind,$lister in
    variables,) compopt -o bashdefault 2>/dev/null ;;
    files,readline) compopt -o bashdefault -o default 2>/dev/null || lister=script ;;
    folders,readline) compopt -o dirnames 2>/dev/null || lister=script ;;
  esac
  [[ $lister == script ]] && lines+=$(${id}_paths "$kind" "$start" "$piece" "$quote")
  while IFS= read -r line; do
    [[ $line ]] && COMPREPLY+=("\${line:1}") && mark=\${line:0:1}
  done <<< "$lines"
  [[ \${#COMPREPLY[@]} == 1 && $mark == = ]] && compopt -o nospace 2>/dev/null
  ((\${#COMPREPLY[@]} > 1)) && compopt -o nosort 2>/dev/null
  return 0
}
complete -F ${id} -- ${name}
`

/**
 * Where the piece starts that readline will replace: after an open quote, or else after the last bare character of
 * `COMP_WORDBREAKS`. bash passes that piece as `$2`, but bash-completion passes something else after `sudo`.
 */
const pieceStartOf = ({ current, quote, quoteEnd }: TypedLine, breaks: string, lineEnd: number): number => {
  if (quote !== '') return quoteEnd
  const last = current.findLast(({ kind, text }) => kind === 'bare' && breaks.includes(text))
  if (!last) return current[0]?.start ?? lineEnd
  return last.text === '@' ? last.start : last.start + 1
}

/** The text of the word before the piece. */
const keptOf = ({ current }: TypedLine, pieceStart: number): string =>
  typedTextOf(current.filter(({ start }) => start < pieceStart))

/** readline closes an open quote itself, unless the reply ends in that character. */
const replacementOf = ({ value }: Offer, kept: string, quote: string): string => {
  const text = spelled(value, kept.length, quote)
  const mark = quote.slice(-1)
  return text.endsWith(mark) ? text + mark : text
}

/**
 * The script sends the line before and after the cursor, the word breaks and the words that an alias adds. The reply has
 * five lines about paths, and then each candidate, after `=` if no blank should follow it and otherwise after `+`.
 */
const bash2: Protocol = ([line = '', rest = '', breaks = '', ...fromAlias], context) => {
  const typed = readLine(line, BASH, context)
  const { current, quote } = typed
  const pieceStart = pieceStartOf(typed, breaks, line.length)
  const kept = keptOf(typed, pieceStart)
  const pathLines = ({ words, paths }: Offered): ReadonlyArray<string> => {
    if (current.at(-1)?.variable !== undefined && words.length === 0) return ['variables', '', '', '', '']
    if (!paths) return ['none', '', '', '', '']
    const { folder, name } = pathIn(current, paths, context)
    // A backslash that escapes nothing yet would escape what the script adds.
    const hasLoneBackslash = current.at(-1)?.text === '' && line.endsWith('\\')
    const piece = line.slice(pieceStart, hasLoneBackslash ? -1 : undefined)
    const lister = words.length === 0 && kept === paths.prefix ? 'readline' : 'script'
    return [paths.kind, lister, folder + name, piece, quote.slice(-1)]
  }
  return {
    words: [...fromAlias, ...typed.words],
    laterWords: laterWordsOf(line, rest, BASH, context),
    isRedirection: typed.isRedirection,
    reply: (offered) => [
      ...pathLines(offered),
      ...offered.words.map((offer) => (offer.isUnfinished ? '=' : '+') + replacementOf(offer, kept, quote)),
    ],
  }
}

/** The script sends the line and `$2`. The reply is the kind of path, a tab and its prefix, and then the candidates. */
const bash1: Protocol = ([line = '', piece = ''], context) => {
  const typed = readLine(line, BASH, context)
  const kept = keptOf(typed, line.length - piece.length)
  return {
    ...typed,
    reply: ({ words, paths }) => [
      `${paths?.kind ?? 'none'}\t${paths?.prefix ?? ''}`,
      ...words.map((offer) => replacementOf(offer, kept, typed.quote)),
    ],
  }
}

export const bash: ShellSupport = {
  script: (name, id) => bashScript(escapeForShell('', name), id),
  protocols: { bash: bash1, 'bash-2': bash2, 'bash-3': marked(bash2) },
}
