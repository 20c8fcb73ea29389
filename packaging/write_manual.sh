#!/bin/bash
# Makes a program's man page from its own help, so that the two cannot differ: write_manual.sh PROGRAM PAGE.1.gz
set -euo pipefail
program=$1
name=$(basename "$program")

# Headings become subsections and options become tagged paragraphs. Lines in the first file are left out.
as_roff() {
    awk 'FILENAME == ARGV[1] { if (/^ /) known[$0]; next }
         /^Usage:/ { seen = 1; next }
         !seen || /^$/ || $0 in known { next }
         { gsub(/\\/, "\\e"); gsub(/-/, "\\-") }
         /^[^ ]/ { heading = $0; sub(/:$/, "", heading); next }
         heading { print ".SS " heading; heading = "" }
         /^  [^ ]/ { sub(/^  /, ""); sub(/  +/, "\n\\\\\\&"); print ".TP\n.B " $0; next }
         { sub(/^ +/, ""); print "\\&" $0 }' "$1" -
}

{
    echo ".TH ${name^^} 1 \"\" \"$("$program" --version)\""
    printf '.SH NAME\n%s \\- plan journeys for ocean gliders and AUVs through polar seas\n' "$name"
    printf '.SH SYNOPSIS\n%s\n.SH DESCRIPTION\n' "$("$program" --help | sed -n 's/^Usage: //p')"
    "$program" --help | as_roff /dev/null
    for command in $("$program" --help | awk '/^Subcommands/ { on = 1; next } on && /^  [a-z]/ { print $1 }'); do
        echo ".SH ${command^^}"
        "$program" "$command" --help | sed -n 's/^Usage: //p'
        if [[ $command == plan ]]; then
            "$program" plan --help | as_roff /dev/null
        else
            echo '.PP'
            echo 'Options that it shares with plan are listed there.'
            "$program" "$command" --help | as_roff <("$program" plan --help)
        fi
    done
    printf '.SH EXIT STATUS\n0 if done, 1 if no journey exists, 2 for bad usage or input.\n'
    printf '.SH SEE ALSO\npolynya(1), polynya-cli(1), and the manual in share/doc/polynya.\n'
} | gzip -9n >"$2"
