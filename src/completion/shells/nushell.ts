// Nushell has one completer for all external programs, so the script passes other programs on to the one before it.
// It quotes nothing for us. On Windows the request may pass through `cmd`, so the line goes in Base64.

import type { Syntax } from '../../shell/syntaxes.js'
import { REQUEST } from '../../support/completion-triggers.js'
import { quoteForNushell } from '../../text/escape-shell.js'
import { decodeBase64, encodedReply } from './encoded.js'
import { marked, type Protocol, REPLY_END, REPLY_START, type ShellSupport } from './protocol.js'
import { readLine } from './typed-line.js'

/** Nushell takes redirections out of the line before it asks. */
const NUSHELL: Syntax = {
  escapes: { '': undefined, '"': /\\(\W)/y, "'": undefined, '`': undefined },
  codingQuote: '"',
  variables: { '': /(?<!\S)\$env\.(?:(\w+)|"(\w+)")/y },
  substitutions: { '': /[([{]/y },
}

const nushellScript = (name: string): string => `export-env {
  let previous = $env.config.completions.external.completer?

  let quoted = {|word|
    if $word =~ '^(~/|[\\w./:=+,@%-])[\\w./\\\\:=+,@%~-]*$' and $word !~ '\\.\\.\\.' { $word } else {
      let whole = if $word =~ '^~/' { ('~' | path expand --no-symlink) + ($word | str substring 1..) } else { $word }
      '"' + ($whole | str replace --all '\\' '\\\\' | str replace --all '"' '\\"') + '"'
    }
  }

  let paths = {|kind, lead, folder, start|
    ls --all --short-names $folder
    | get name
    | where {|name| ($name | str starts-with $start) and ($start != '' or $name !~ '^\\.') and $name !~ '\\p{Cc}' }
    # ls spells out a control character, and so gives a name that no file has.
    | where {|name| $folder + $name | path exists --no-symlink }
    | each {|name|
      if ($folder + $name | path expand | path type) == dir {
        {value: ($lead + $name + '/')}
      } else if $kind == files {
        {value: ($lead + $name)}
      }
    }
  }

  let ask = {|program, spans|
    let request = $spans | str join (char nul) | encode base64
    let reply = run-external $program '${REQUEST}' nushell-2 $request | complete | get stdout | into binary | decode utf-8 | lines
    | skip until { $in == '${REPLY_START}' } | skip 1 | take until { $in == '${REPLY_END}' }
    let about = $reply | first 4 | each { url decode }
    let words = $reply | skip 4 | each {|line|
      let parts = $line | split row ' ' | each { url decode }
      if $parts.1 == '' { {value: $parts.0} } else { {value: $parts.0, description: $parts.1} }
    }
    let found = if $about.0 == none { [] } else { try { do $paths ...$about } catch { [] } }
    $words | append $found | update value {|row| do $quoted $row.value }
  }

  # From 0.116 a completer's parameters are filled by name. Before that, the first one gets the words.
  let pass_on = {|spans, inputs|
    let declared = try { view source $previous | parse --regex '^\\{\\s*\\|(?<names>[^|]*)' | get 0.names } catch { '' }
    let names = $declared | str replace --all --regex ':\\s*\\w+(<.*?>)?' '' | parse --regex '(?<name>\\w+)' | get name
    do $previous ...($names | each {|name| if $name in $inputs { $inputs | get $name } else { $spans } })
  }

  $env.config.completions.external.completer = {|place, token?, buffer?|
    let is_named = $place | describe | str starts-with record
    let spans = if $is_named { $place.command } else { $place }
    let typed = $spans.0 | str replace --regex '^\\^' '' | str replace --all --regex '^["\\x27\`]|["\\x27\`]$' ''
    if ($typed | path basename | str replace --regex '(?i)\\.(exe|cmd|bat)$' '') == ${name} {
      let program = if $typed =~ '^~' { $typed | path expand --no-symlink } else { $typed }
      try { do $ask $program $spans } catch { [] }
    } else if $previous != null {
      if $is_named { do $pass_on $spans {place: $place, token: $token, buffer: $buffer} } else { do $previous $spans }
    }
  }
}
`

/** Nushell takes `$env.HOME` and `--to=(pwd)` apart, so such parts are joined again. */
const gapBetween = (previous: string, part: string): string =>
  previous === '$env' || previous === '$nu' ? '.' : previous.endsWith('=') && part === '(' ? '' : ' '

const withoutRawQuotes = (part: string): string =>
  part.replace(/^r(#+)'(.*)'\1$/s, (_, _hashes, text: string) => quoteForNushell(text))

const joinedParts = (parts: ReadonlyArray<string>): string =>
  parts.map((part, index) => gapBetween(parts[index - 1] ?? '', part) + withoutRawQuotes(part)).join('')

/** The script sends the parts that Nushell made of the line, as they were typed and parted by NUL. */
const protocol: Protocol = ([sent = ''], context) => {
  const typed = readLine(joinedParts(decodeBase64(sent).split('\0')), NUSHELL, context)
  return { ...typed, reply: (offered) => encodedReply(offered, typed.current, context) }
}

export const nushell: ShellSupport = {
  script: (name) => nushellScript(quoteForNushell(name)),
  protocols: { nushell: protocol, 'nushell-2': marked(protocol) },
}
