_my_2dtool_complete() {
  local kind reply
  COMPREPLY=()
  {
    IFS=$'\t' read -r kind reply
    while IFS= read -r reply; do COMPREPLY+=("$reply"); done
  } < <("${1/#\~/$HOME}" --completion-request bash "${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null)
  case $kind in
    files) compopt -o default 2>/dev/null ;;
    folders) compopt -o dirnames 2>/dev/null ;;
  esac
  if [[ ${#COMPREPLY[@]} == 1 && ${COMPREPLY[0]} == *= ]]; then compopt -o nospace 2>/dev/null; fi
  return 0
}
complete -F _my_2dtool_complete -- my-tool
