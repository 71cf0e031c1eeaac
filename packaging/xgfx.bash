# Completion for xgfx. It asks the program, so the labs, flags and choices are those of its parameter tables.
_xgfx() {
    local program=$1 line=${COMP_LINE:0:COMP_POINT} labs lab= word forms
    local current=${line##* }
    labs=$("$program" --list 2>/dev/null) || return
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        [[ $'\n'$labs$'\n' == *$'\n'"$word"$'\n'* ]] && lab=$word
    done
    forms=$("$program" "${lab:-${labs%%$'\n'*}}" --help | sed -n 's/^  \(--[^ ]*\).*/\1/p')

    case $current in
    --*=*)
        forms=$(awk -F= -v flag="${current%%=*}" '$1 == flag && $2 ~ /\|/ { gsub(/\|/, " ", $2); print $2 }' <<<"$forms")
        mapfile -t COMPREPLY < <(compgen -W "$forms" -- "${current#*=}")
        ;;
    -*)
        mapfile -t COMPREPLY < <(compgen -W "$(sed 's/=.*/=/' <<<"$forms")" -- "$current")
        [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
        ;;
    *)
        [[ $lab ]] || mapfile -t COMPREPLY < <(compgen -W "$labs" -- "$current")
        compopt -o filenames 2>/dev/null
        mapfile -t -O "${#COMPREPLY[@]}" COMPREPLY < <(compgen -f -- "$2")
        ;;
    esac
}
complete -o default -F _xgfx xgfx
