#compdef my-tool
# Asks the program, in a subshell.
_my_2dtool_complete_ask() {
  local _plain='^([\].|'\''[^'\'']*'\''|"([\].|[$][[:alpha:]_][[:alnum:]_]*|[$][{][[:alpha:]_][[:alnum:]_]*[}]|[^\"$`])*"|[$][[:alpha:]_][[:alnum:]_]*|[$][{][[:alpha:]_][[:alnum:]_]*[}]|[^[:cntrl:]\'\''"$`;&|<>()[])*$'
  local _line="${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" _later="${(j: :)words[CURRENT+1,-1]}"
  local _typed=$words[1] _first _seen=' '
  # zsh has expanded an alias already, unless COMPLETE_ALIASES is set.
  while [[ -o complete_aliases ]]; do
    _first=${_typed%% *}
    [[ $_seen != *" $_first "* && -n $aliases[$_first] ]] || break
    _seen+="$_first "
    _typed=$aliases[$_first]${_typed:${#_first}}
  done
  # The shell may expand quotes and variables, but must never run a substitution.
  setopt no_rematch_pcre no_bash_rematch no_glob no_aliases
  if [[ $_typed =~ $_plain ]]; then eval "set -- $_typed"; elif [[ $_seen == ' ' ]]; then return; fi
  # An alias may have sudo or the like before the program.
  if (($# > 1)); then while (($#)) && [[ ${1:t} != my-tool ]]; do shift; done; fi
  (($#)) || set -- my-tool
  # The program expands the line's variables, so it has to see them.
  _typed="$_line $_later"
  while [[ $_typed =~ '[$][{]?([[:alpha:]_][[:alnum:]_]*)(.*)' ]]; do
    _typed=$match[2]
    (($+parameters[$match[1]])) && export $match[1]
  done
  "$1" --completion-request zsh-2 "$_line" "$_later" "$PREFIX" "${@:2}"
}

_my_2dtool_complete() {
  local _reply="$(_my_2dtool_complete_ask 2>/dev/null </dev/null)"
  local -a lines=("${(@f)_reply}") any_case=(-M 'm:{a-zA-Z}={A-Za-z}')
  local -a whole=(${${(M)lines:#+*}#?}) unfinished=(${${(M)lines:#=*}#?})
  local -a quoted=(${${(M)lines:#Q+*}#??}) quoted_unfinished=(${${(M)lines:#Q=*}#??})
  local code=1
  _describe -t arguments argument whole $any_case -- unfinished $any_case -S '' \
    -- quoted -Q -- quoted_unfinished -Q -S '' && code=0
  case $lines[1] in
    files\ <->) compset -p ${lines[1]#* }; _files && code=0 ;;
    folders\ <->) compset -p ${lines[1]#* }; _files -/ && code=0 ;;
  esac
  return code
}

# From a file in fpath, all this is the body of a function that runs at each Tab.
if (($+compstate)); then _my_2dtool_complete "$@"; else compdef _my_2dtool_complete my-tool; fi
