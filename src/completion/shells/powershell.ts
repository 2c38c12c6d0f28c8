// PowerShell quotes nothing for us, and has rules of its own for where a word ends, so the script asks its parser.
//
// Windows PowerShell 5.1 drops an empty argument to a native program, mangles one with a quote in it, and reads output
// in the console's code page. So the words go as one argument in Base64, and the reply is percent-encoded.
// The same holds when the completed line is run, so a candidate is spelled to survive that.

import { REQUEST } from '../../support/completion-triggers.js'
import { quoteForPowerShell } from '../../text/escape-shell.js'
import { decodeBase64, encodedReply } from './encoded.js'
import type { Protocol, ShellSupport } from './protocol.js'
import { charactersOf } from './typed-line.js'

const script = (name: string): string => `& {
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
        return "$($ExecutionContext.SessionState.PSVariable.GetValue($_ast.VariablePath.UserPath, $_ast.Extent.Text))"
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

    # The word being typed ends at the cursor, so that much is parsed again.
    $_length = $_cursor - $_command.Extent.StartOffset
    $_line = $_command.Extent.Text.PadRight($_length).Substring(0, $_length)
    $_tree = [Management.Automation.Language.Parser]::ParseInput($_line, [ref]$null, [ref]$null)
    $_elements = $_tree.Find({ $args[0] -is [Management.Automation.Language.CommandAst] }, $true).CommandElements
    $words = @($_elements | ForEach-Object { if ($_.Extent.EndOffset -lt $_length) { Get-Argument $_ } else { Get-Word $_ } })
    $last = $_elements[$_elements.Count - 1]
    $typed = ''
    if ($last.Extent.EndOffset -lt $_length) { $words += '' } else { $typed = $last.Extent.Text }
    # PowerShell replaces only what follows a bare comma, or the colon of -name:value.
    $kept = ''
    if ($last -isnot [Management.Automation.Language.StringConstantExpressionAst] -and
        $typed -match '^[^''"\`]*,|^-\\w+:') { $kept = $Matches[0] }

    # Before 7.3, and for a batch file since, a quote reaches a native program only with a backslash before it.
    $passing = "$PSNativeCommandArgumentPassing"
    $isLegacy = $passing -in '', 'Legacy' -or
      ($passing -eq 'Windows' -and (Get-Command $words[0] -ErrorAction Ignore).Source -match '\\.(cmd|bat)$')

    $request = @(foreach ($text in ($words -join [char]0), ($_later -join [char]0)) {
      if ($isLegacy) { $text = $text -replace '(\\\\*)\\1\\\\"', '$1"' }
      if ($text) { [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($text)) }
    })
    $exitCode = $global:LASTEXITCODE
    $reply = @(& $words[0] '${REQUEST}' 'powershell' @request 2>$null)
    $global:LASTEXITCODE = $exitCode
    $kind, $lead, $folder, $start = $reply | Select-Object -First 4 | ForEach-Object { [Uri]::UnescapeDataString($_) }

    function New-Result($value, $label, $tip) {
      # On Windows, a native program gets even a bare ~ as it stands.
      if ($env:OS -eq 'Windows_NT' -and -not $kept -and $value -match '^~[/\\\\]') { $value = $HOME + $value.Substring(1) }
      $text = $value.Substring($kept.Length)
      # PowerShell ends a bare word that starts with one dash at its first dot or colon.
      $needsQuotes = $value -cnotmatch '^[\\w./\\\\:=+%~-][\\w./\\\\:=+%~@-]*$' -or $value -match '^-[^-].*[.:]|^--%$'
      if ($kept) {
        # Quotes after a comma would reach the program, so such a word can't be offered.
        if ($text -cnotmatch '^[\\w./\\\\:=+%~-]+$') { return }
      } elseif ($needsQuotes) {
        if ($text -match '^~[/\\\\]') { $text = $HOME + $text.Substring(1) }
        if ($isLegacy) { $text = $text -replace '(\\\\*)"', '$1$1\\"' }
        $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
      }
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
const protocol: Protocol = ([sent = '', later], context) => {
  const words = decodeBase64(sent).split('\0').slice(1)
  const current = charactersOf({ kind: 'bare', text: words.at(-1) ?? '', start: 0 })
  const laterWords = later === undefined ? [] : decodeBase64(later).split('\0')
  return { words, laterWords, isRedirection: false, reply: (offered) => encodedReply(offered, current, context) }
}

export const powershell: ShellSupport = {
  script: (name) => script(quoteForPowerShell(name)),
  protocols: { powershell: protocol },
}
