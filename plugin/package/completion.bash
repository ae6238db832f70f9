# Bash completion for hanwa. It reads the command's own help, so it is never out of date.

_hanwa() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local help words word subcommands called=()
  # Only names that the help lists are passed on, so nothing that was typed is ever run.
  for word in "" "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ -n $word ]]; then
      grep -qxF -- "$word" <<<"$subcommands" || break
      called+=("$word")
    fi
    help=$("${COMP_WORDS[0]}" "${called[@]}" --help 2>/dev/null)
    subcommands=$(sed -n '/^Subcommands:/,$s/^  \([a-z]\+\).*/\1/p' <<<"$help")
  done

  if [[ $previous == --config ]]; then
    words="default nouns recall"
    compopt -o plusdirs 2>/dev/null
  elif [[ $current == -* ]]; then
    words=$(grep -o -- '^  \(-.,\)\?--[a-z]\+' <<<"$help" | grep -o -- '--[a-z]\+')
  elif [[ $previous =~ ^--[a-z]+$ ]]; then
    words=$(sed -n "s/^  \(-.,\)\?$previous \([a-z|]*|[a-z]*\).*/\2/p" <<<"$help" | tr '|' ' ')
  else
    words=$subcommands
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _hanwa hanwa
