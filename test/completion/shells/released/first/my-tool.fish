function _my_2dtool_complete
    set -l words (commandline --tokenize --current-process --cut-at-cursor)
    set -l token (commandline --current-token --cut-at-cursor)
    set -l program (string replace --regex '^~' -- $HOME $words[1])
    set -l lines ($program --completion-request fish $words[2..] "$token" 2>/dev/null)
    string join \n -- $lines[2..]
    set -l kind (string split --max 1 \t -- "$lines[1]")
    contains -- "$kind[1]" files folders; or return
    set -l start (math 1 + (string length -- "$kind[2]"))
    for path in (complete --do-complete "'' "(string sub --start $start -- "$token" | string collect --allow-empty))
        if test $kind[1] = files; or string match --quiet -- '*/' $path
            printf '%s%s\n' "$kind[2]" $path
        end
    end
end
complete --command my-tool --erase
complete --command my-tool --no-files --arguments '(_my_2dtool_complete)'
