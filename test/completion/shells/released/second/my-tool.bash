# Asks the program, in a subshell. $1 is the command as it was typed.
_my_2dtool_complete_ask() {
  local _plain='^([\].|'\''[^'\'']*'\''|"([\].|[$][[:alpha:]_][[:alnum:]_]*|[$][{][[:alpha:]_][[:alnum:]_]*[}]|[^\"$`])*"|[$][[:alpha:]_][[:alnum:]_]*|[$][{][[:alpha:]_][[:alnum:]_]*[}]|[^[:cntrl:]\'\''"$`;&|<>()[])*$'
  local _typed=$1 _first _seen=' ' _variable='[$][{]?([[:alpha:]_][[:alnum:]_]*)(.*)'
  while ((BASH_VERSINFO >= 4)); do
    _first=${_typed%% *}
    [[ $_first && $_seen != *" $_first "* && ${BASH_ALIASES[$_first]-} ]] || break
    _seen+="$_first "
    _typed=${BASH_ALIASES[$_first]}${_typed:${#_first}}
  done
  # The shell may expand quotes and variables, but must never run a substitution.
  if [[ $_typed =~ $_plain ]]; then eval "set -- $_typed"; elif [[ $_seen != ' ' ]]; then set --; else return; fi
  # An alias may have sudo or the like before the program.
  if (($# > 1)); then while (($#)) && [[ ${1##*/} != my-tool ]]; do shift; done; fi
  (($#)) || set -- my-tool
  # The program expands the line's variables, so it has to see them.
  _typed=$COMP_LINE
  while [[ $_typed =~ $_variable ]]; do
    _typed=${BASH_REMATCH[2]}
    export "${BASH_REMATCH[1]}"
  done
  "$1" --completion-request bash-2 "${COMP_LINE:0:COMP_POINT}" "${COMP_LINE:COMP_POINT}" "${COMP_WORDBREAKS-=:}" "${@:2}"
}

# Prints the paths of kind $1 that start with $2, each as the typed piece $3 and its end, where the quote $4 is open.
_my_2dtool_complete_paths() {
  local file end mark backslash=\\ char
  set +f
  shopt -u failglob nocaseglob
  for file in "$2"*; do
    end=${file:${#2}} mark=+
    [[ $end == *[[:cntrl:]]* ]] && continue
    if [[ -d $file ]]; then end+=/ mark==; elif [[ $1 == folders || ! -e $file && ! -L $file ]]; then continue; fi
    case $4 in
      \') char=\'\\\'\' end=${end//\'/"$char"} ;;
      \") for char in \\ \" \$ \`; do end=${end//"$char"/"$backslash$char"}; done; char='"\!"' end=${end//\!/"$char"} ;;
      *) [[ $end ]] && printf -v end %q "$end" ;;
    esac
    [[ $4 && $end == *"$4" ]] && end+=$4
    printf '%s\n' "$mark$3$end"
  done
}

_my_2dtool_complete() {
  local _reply=$(_my_2dtool_complete_ask "$1" 2>/dev/null </dev/null)
  local kind lister start piece quote line mark= lines=
  COMPREPLY=()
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
  [[ $lister == script ]] && lines+=$(_my_2dtool_complete_paths "$kind" "$start" "$piece" "$quote")
  while IFS= read -r line; do
    [[ $line ]] && COMPREPLY+=("${line:1}") && mark=${line:0:1}
  done <<< "$lines"
  [[ ${#COMPREPLY[@]} == 1 && $mark == = ]] && compopt -o nospace 2>/dev/null
  return 0
}
complete -F _my_2dtool_complete -- my-tool
