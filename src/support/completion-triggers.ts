// The words that turn a run into completion. They do so only as the first word of the line.

export const SCRIPT = '--completion-script'
export const REQUEST = '--completion-request'

/** The protocols of old scripts, which take all that the program prints for its reply. Later ones look for its marks. */
export const UNMARKED_PROTOCOLS: ReadonlyArray<string> = [
  'bash',
  'bash-2',
  'zsh',
  'zsh-2',
  'fish',
  'fish-2',
  'powershell',
  'nushell',
]
