function _my_2dtool_complete
    set -l _line (commandline --current-process --cut-at-cursor | string collect)
    set -l _words (commandline --tokenize --current-process --cut-at-cursor | string match --invert --regex '^\w+=')
    set -l _program (string replace --regex '^~(?=/)' '$$HOME' -- $_words[1])
    # Variables are replaced as text, so no substitution can run. The program expands those of its arguments.
    for _name in (string match --all --regex '(?<=\$)\w+' -- $_program $_line)
        set -q $_name; or continue
        set -l _value "$$_name"
        set -fx $_name $$_name 2>/dev/null
        set _program (string replace --regex '\{\$'$_name'\}|\$'$_name'\b' \x1f -- $_program | string replace \x1f "$_value")
    end
    type --query -- "$_program"; or return
    set -l lines ($_program --completion-request fish-2 "$_line" 2>/dev/null </dev/null)
    string join \n -- $lines[4..]
    contains -- "$lines[1]" files folders; or return
    # A leading ~user is left for fish to expand.
    set -l start (string escape --no-quoted -- $lines[3] | string replace --regex '^\x5c~' '~')
    for path in (complete --do-complete "'' $start" | string replace --regex '\t.*' '')
        if test $lines[1] = files; or string match --quiet -- '*/' $path
            printf '%s%s\n' "$lines[2]" (string replace --regex '^.*/(?=.)' '' -- $path)
        end
    end
end
complete --command my-tool --erase
complete --command my-tool --no-files --arguments '(_my_2dtool_complete)'
