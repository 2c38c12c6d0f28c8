#compdef my-tool
_my_2dtool_complete() {
  local -a lines whole partial
  local line="${words[1,CURRENT-1]} $QIPREFIX$PREFIX" program=${(Q)words[1]} code=1
  lines=("${(@f)$("${program/#\~/$HOME}" --completion-request zsh "$line" 2>/dev/null)}")
  whole=(${${(M)lines[2,-1]:#+*}#?})
  partial=(${${(M)lines[2,-1]:#=*}#?})
  _describe -t arguments argument whole -- partial -S '' && code=0
  local prefix=${lines[1]#*$'\t'}
  case $lines[1] in
    files*) compset -p $#prefix; _files && code=0 ;;
    folders*) compset -p $#prefix; _files -/ && code=0 ;;
  esac
  return code
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _my_2dtool_complete "$@"; else compdef _my_2dtool_complete my-tool; fi
