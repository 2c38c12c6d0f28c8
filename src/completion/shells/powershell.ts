// PowerShell quotes nothing for us, and has rules of its own for where a word ends, so the script reads the syntax tree.
//
// Windows PowerShell 5.1 drops an empty argument to a native program, mangles one with a quote in it, and reads output
// in the console's code page. So the words go as one argument of letters, digits and `_`, and the reply is percent-encoded.
// The same holds when the completed line is run, so a candidate is spelled to survive that.
//
// In ConstrainedLanguage mode a script may read any property, but call the methods of only a few types, such as strings.

import { REQUEST } from '../../support/completion-triggers.js'
import { quoteForPowerShell } from '../../text/escape-shell.js'
import { decodeBase64, encodedReply } from './encoded.js'
import { marked, type Protocol, REPLY_END, REPLY_START, type ShellSupport } from './protocol.js'
import { charactersOf } from './typed-line.js'

const powershellScript = (name: string): string => `& {
  $name = ${name}
  $names = @('', '.exe', '.cmd', '.bat', '.ps1' | ForEach-Object { $name + $_ })
  $names += @(Get-Alias | Where-Object { $names -contains $_.Definition } | ForEach-Object { $_.Name })
  Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock {
    param($_piece, $_command, $_cursor)
    Set-StrictMode -Off
    $ErrorActionPreference = 'SilentlyContinue'

    # A word as the program would get it. Variables are looked up, and nothing is run.
    function Get-Word($_ast) {
      if ($_ast -is [Management.Automation.Language.StringConstantExpressionAst]) { return $_ast.Value }
      if ($_ast -is [Management.Automation.Language.VariableExpressionAst]) {
        $_path = $_ast.VariablePath.UserPath -replace '^(global|script|local|variable):'
        $_found = Get-Item -LiteralPath ($_path -replace '^(?!env:)', 'variable:') -ErrorAction Ignore
        if ($_found) { return "$($_found.Value)" }
      }
      if ($_ast -isnot [Management.Automation.Language.ExpandableStringExpressionAst]) { return $_ast.Extent.Text }
      $_text = $_ast.Value
      foreach ($_inner in $_ast.NestedExpressions) { $_text = $_text.Replace($_inner.Extent.Text, (Get-Word $_inner)) }
      $_text
    }

    # A word that is finished. The one being typed keeps its ~, since candidates have to match it.
    function Get-Argument($_ast) {
      $_word = Get-Word $_ast
      if ($_ast.Extent.Text -match '^~($|[/\\\\])') { $HOME + $_word.Substring(1) } else { $_word }
    }

    $_later = @($_command.CommandElements | Where-Object { $_.Extent.StartOffset -gt $_cursor } | ForEach-Object { Get-Argument $_ })

    $_elements = @($_command.CommandElements | Where-Object { $_.Extent.StartOffset -lt $_cursor })
    $words = @($_elements | ForEach-Object { if ($_.Extent.EndOffset -lt $_cursor) { Get-Argument $_ } else { Get-Word $_ } })
    $last = $_elements[-1]
    $typed = ''
    if ($last.Extent.EndOffset -lt $_cursor) { $words += '' } else {
      # The word being typed ends at the cursor.
      $typed = $last.Extent.Text.Substring(0, $_cursor - $last.Extent.StartOffset)
      $beyond = $last.Extent.Text.Substring($typed.Length) -replace '[''"]$'
      $word = $words[-1]
      $words[-1] = if ($word.EndsWith($beyond, 'Ordinal')) { $word.Substring(0, $word.Length - $beyond.Length) } else { $typed -replace '^[''"]' }
    }
    # PowerShell replaces only what follows a bare comma, or the colon of -name:value.
    $kept = ''
    if ($last -isnot [Management.Automation.Language.StringConstantExpressionAst] -and
        $typed -match '^[^''"\`]*,|^-\\w+:') { $kept = $Matches[0] }

    $target = Get-Command $words[0] -ErrorAction Ignore
    if ($target.ResolvedCommand) { $target = $target.ResolvedCommand }

    # Before 7.3, and for a batch file since, a quote reaches a native program only with a backslash before it.
    $passing = "$PSNativeCommandArgumentPassing"
    $isLegacy = $passing -in '', 'Legacy' -or
      ($passing -eq 'Windows' -and $target.Source -match '\\.(cmd|bat)$')

    $request = @(foreach ($text in ($words -join [char]0), ($_later -join [char]0)) {
      if ($isLegacy) { $text = $text -replace '(\\\\*)\\1\\\\"', '$1"' }
      $codes = foreach ($char in $text.ToCharArray()) { if ($char -cmatch '[a-zA-Z0-9]') { $char } else { '_{0:x4}' -f [int]$char } }
      if ($text) { -join $codes }
    })
    $exitCode = $global:LASTEXITCODE
    $printed = @(& $words[0] '${REQUEST}' 'powershell-2' @request 2>$null) -join ';'
    $global:LASTEXITCODE = $exitCode
    $reply = if ($printed -cmatch '${REPLY_START};(.*);${REPLY_END}') { $Matches[1].Split(';') }
    $kind, $lead, $folder, $start = $reply | Select-Object -First 4 | ForEach-Object { [Uri]::UnescapeDataString($_) }

    function New-Result($value, $label, $tip) {
      # On Windows, a native program gets even a bare ~ as it stands.
      if ($env:OS -eq 'Windows_NT' -and -not $kept -and $value -match '^~[/\\\\]') { $value = $HOME + $value.Substring(1) }
      $text = $value.Substring($kept.Length)
      # PowerShell ends a bare word that starts with one dash at its first dot or colon.
      $needsQuotes = $value -cnotmatch '^[\\w./\\\\:=+%~-][\\w./\\\\:=+%~@-]*$' -or $value -match '^-[^-].*[.:]|^--%$'
      if ($kept) {
        # Quotes after a comma would reach the program. And a script, such as npm's shim, gets a bare a,b as a list, which
        # it hands on as a b. What was typed before the comma can't be changed from here, so neither word is offered.
        if ($target.CommandType -ne 'Application' -or $text -cnotmatch '^[\\w./\\\\:=+%~-]+$') { return }
      } elseif ($needsQuotes) {
        if ($text -match '^~[/\\\\]') { $text = $HOME + $text.Substring(1) }
        if ($isLegacy) { $text = $text -replace '(\\\\*)"', '$1$1\\"' }
        $text = "'" + ($text -replace '[\\x27\\u2018-\\u201b]', '$0$0') + "'"
      }
      if ($ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { return $text }
      if (-not $tip) { $tip = $label }
      [Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $tip)
    }

    $results = @(
      foreach ($line in $reply | Select-Object -Skip 4) {
        $value, $tip = $line.Split(' ') | ForEach-Object { [Uri]::UnescapeDataString($_) }
        New-Result $value $value $tip
      }
      if ($kind -eq 'files' -or $kind -eq 'folders') {
        foreach ($item in Get-ChildItem -LiteralPath $folder -Force:($start -ne '') -ErrorAction Ignore) {
          if (-not $item.Name.StartsWith($start, 'OrdinalIgnoreCase') -or $item.Name -match '\\p{Cc}') { continue }
          $path = $lead + $item.Name
          # 5.1 puts quotes around a word with a blank in it, and a last backslash would escape the closing one.
          $separator = if ($path -match '[/\\s]|^~') { '/' } else { [IO.Path]::DirectorySeparatorChar }
          if ($item.PSIsContainer) { New-Result "$path$separator" $item.Name }
          elseif ($kind -eq 'files') { New-Result $path $item.Name }
        }
      }
    )
    if ($results) { return $results }
    # With no result PowerShell would offer every file, so the word is offered as it stands.
    $same = $_command.CommandElements | Where-Object { $typed -and $_.Extent.StartOffset -lt $_cursor } | Select-Object -Last 1
    $text = "$($same.Extent.Text)".Substring($kept.Length)
    if ($text) { $text } else { ' ' }
  }
}
`

/** The script sends the words up to the cursor, and any later ones, with their variables expanded and parted by NUL. */
const protocolWith =
  (decode: (sent: string) => string): Protocol =>
  ([sent = '', later], context) => {
    const words = decode(sent).split('\0').slice(1)
    const current = charactersOf({ kind: 'bare', text: words.at(-1) ?? '', start: 0 })
    const laterWords = later === undefined ? [] : decode(later).split('\0')
    return { words, laterWords, isRedirection: false, reply: (offered) => encodedReply(offered, current, context) }
  }

/** A character that is no letter or digit comes as `_` and its code. A batch file would take `%` for a variable. */
const decodeCodes = (sent: string): string =>
  sent.replace(/_([\da-f]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

export const powershell: ShellSupport = {
  script: (name) => powershellScript(quoteForPowerShell(name)),
  protocols: { powershell: protocolWith(decodeBase64), 'powershell-2': marked(protocolWith(decodeCodes)) },
}
