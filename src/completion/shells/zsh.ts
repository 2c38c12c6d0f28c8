// zsh quotes candidates and lists paths itself, and takes redirections out of the line before it asks.

import { REQUEST } from '../../support/completion-triggers.js'
import { describedForZsh, escapeForShell } from '../../text/escape-shell.js'
import { plainWordsPattern, spelled, startsAtHome, ZSH } from './posix.js'
import { marked, type Offer, type Protocol, REPLY_END, REPLY_START, type ShellSupport } from './protocol.js'
import { afterPrefix, laterWordsOf, readLine } from './typed-line.js'

const zshScript = (name: string, id: string): string => `#compdef ${name}
# Asks the program, in a subshell.
${id}_ask() {
  local _plain=${plainWordsPattern()}
  local _line="\${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" _later="\${(j: :)words[CURRENT+1,-1]}"
  local _typed=$words[1] _first _seen=' '
  # zsh has expanded an alias already, unless COMPLETE_ALIASES is set.
  while [[ -o complete_aliases ]]; do
    _first=\${_typed%% *}
    [[ $_seen != *" $_first "* && -n $aliases[$_first] ]] || break
    _seen+="$_first "
    _typed=$aliases[$_first]\${_typed:\${#_first}}
  done
  # The shell may expand quotes and variables, but must never run a substitution.
  setopt no_rematch_pcre no_bash_rematch no_glob no_aliases
  if [[ $_typed =~ $_plain ]]; then eval "set -- $_typed"; elif [[ $_seen == ' ' ]]; then return; fi
  # An alias may have sudo or the like before the program.
  if (($# > 1)); then while (($#)) && [[ \${1:t} != ${name} ]]; do shift; done; fi
  (($#)) || set -- ${name}
  # The program expands the line's variables, so it has to see them.
  _typed="$_line $_later"
  while [[ $_typed =~ '[$][{]?([[:alpha:]_][[:alnum:]_]*)(.*)' ]]; do
    _typed=$match[2]
    (($+parameters[$match[1]])) && export $match[1]
  done
  "$1" ${REQUEST} zsh-3 "$_line" "$_later" "$PREFIX" "\${@:2}"
}

${id}() {
  local _reply="$(${id}_ask 2>/dev/null </dev/null)"
  local -a lines=("\${(@f)_reply}") any_case=(-M 'm:{a-zA-Z}={A-Za-z}')
  lines=("\${(@)lines[$lines[(ie)${REPLY_START}]+1,$lines[(Ie)${REPLY_END}]-1]}")
  local -a whole=(\${\${(M)lines:#+*}#?}) unfinished=(\${\${(M)lines:#=*}#?})
  local -a quoted=(\${\${(M)lines:#Q+*}#??}) quoted_unfinished=(\${\${(M)lines:#Q=*}#??})
  local code=1
  _describe -V -t arguments argument whole $any_case -- unfinished $any_case -S '' \\
    -- quoted -Q -- quoted_unfinished -Q -S '' && code=0
  case $lines[1] in
    files\\ <->) compset -p \${lines[1]#* }; _files && code=0 ;;
    folders\\ <->) compset -p \${lines[1]#* }; _files -/ && code=0 ;;
  esac
  return code
}

# From a file in fpath, all this is the body of a function that runs at each Tab.
if (($+compstate)); then ${id} "$@"; else compdef ${id} ${name}; fi
`

/** A candidate as `_describe` takes it, after `=` if no blank should follow it and otherwise after `+`. */
const zshCandidate = ({ value, description, isUnfinished }: Offer): string =>
  (isUnfinished ? '=' : '+') + describedForZsh(value, description)

/**
 * The script sends the line up to the cursor, the later words, `$PREFIX` and the words that an alias adds. The reply is
 * the kind of path and how many characters of `$PREFIX` stand before it, and then the candidates. One that is quoted
 * already starts with `Q`.
 */
const zsh2: Protocol = ([line = '', later = '', prefix = '', ...fromAlias], context) => {
  const { words, current, quote } = readLine(line, ZSH, context)
  // zsh would put a backslash before the `~`.
  const candidateLine = (offer: Offer): string =>
    quote === '' && startsAtHome(offer.value)
      ? `Q${zshCandidate({ ...offer, value: spelled(offer.value, 0, '') })}`
      : zshCandidate(offer)
  return {
    words: [...fromAlias, ...words],
    laterWords: laterWordsOf('program ', ` ${later}`, ZSH, context),
    isRedirection: false,
    reply: ({ words, paths }) => {
      const pathStart = afterPrefix(paths?.prefix ?? '', current)[0]?.start ?? line.length
      const skipped = [...line.slice(line.length - prefix.length, pathStart)].length
      return [`${paths?.kind ?? 'none'} ${skipped}`, ...words.map(candidateLine)]
    },
  }
}

/** The script sends the line. The reply is the kind of path, a tab and its prefix, and then the candidates. */
const zsh1: Protocol = ([line = ''], context) => ({
  ...readLine(line, ZSH, context),
  reply: ({ words, paths }) => [`${paths?.kind ?? 'none'}\t${paths?.prefix ?? ''}`, ...words.map(zshCandidate)],
})

export const zsh: ShellSupport = {
  script: (name, id) => zshScript(escapeForShell('', name), id),
  protocols: { zsh: zsh1, 'zsh-2': zsh2, 'zsh-3': marked(zsh2) },
}
