# shellcheck shell=bash
# Completes commands and options from the program's own help, and file names otherwise.
_polynya() {
    local word=$2 command=() choices=
    if [[ $1 == *-cli ]] && ((COMP_CWORD > 1)); then
        command=("${COMP_WORDS[1]}")
    fi
    if [[ $word == -* ]]; then
        choices=$("$1" "${command[@]}" --help 2>/dev/null | grep -oE '^  (-.,)?--[a-z-]+' | sed 's/.*--/--/')
    elif [[ $1 == *-cli ]] && ((COMP_CWORD == 1)); then
        choices=$("$1" --help | awk '/^Subcommands/ { on = 1; next } on && /^  [a-z]/ { print $1 }')
    elif [[ $3 == --* ]]; then
        choices=$("$1" "${command[@]}" --help 2>/dev/null | sed -n "s/^  $3 .*{\(.*\)}.*/\1/p" | tr , ' ')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _polynya polynya polynya-cli
