// The colours of help and errors, and the escape codes that start them.

/**
 * One colour of a `Theme`. It is the parameters of an escape code, such as `'1;31'`; or names, such as `'bold red'`; or
 * a function that colours text, such as chalk's `red`. `''` is no colour. The names are the eight basic colours, with `bg`
 * before or `Bright` after them, and `gray`, `bold`, `dim`, `italic`, `underline`, `blink` and `inverse`.
 *
 * @example
 * const heading: P.Color = 'bold red'
 * P.formatUsage(P.command('ls', P.of(0)), { color: true, theme: { heading } }).startsWith('\x1b[1;31m') // => true
 */
export type Color = string | ((text: string) => string)

/**
 * The colour of each part of help and errors. A part that is left out keeps its usual colour. A theme shows only where the
 * style's `color` is true.
 *
 * @example
 * const theme: P.Theme = { heading: '4', prog: '' }
 * P.formatUsage(P.command('ls', P.of(0), { addHelp: false }), { color: true, theme }) // => '\x1b[4musage: \x1b[0mls\n'
 */
export interface Theme {
  /** `usage:` and the title of each section. */
  readonly heading?: Color | undefined
  /** The program's name. */
  readonly prog?: Color | undefined
  /** A usage line that the command's author wrote. */
  readonly customUsage?: Color | undefined
  /** A short option, a positional or a subcommand in a section. */
  readonly short?: Color | undefined
  /** A long option in a section. */
  readonly long?: Color | undefined
  /** An option's value in a section. */
  readonly value?: Color | undefined
  /** A short option or a positional in the usage line. The default is the theme's `short`, if it has one. */
  readonly shortInUsage?: Color | undefined
  /** A long option in the usage line. The default is the theme's `long`, if it has one. */
  readonly longInUsage?: Color | undefined
  /** An option's value in the usage line. The default is the theme's `value`, if it has one. */
  readonly valueInUsage?: Color | undefined
  /** What the modern look says in brackets after an argument's help. */
  readonly facts?: Color | undefined
  /** The label `error:`. */
  readonly error?: Color | undefined
  /** The label `warning:`. */
  readonly warning?: Color | undefined
  /** The label `hint:`. */
  readonly hint?: Color | undefined
}

export type ColorRole = keyof Theme

export const RESET = '\x1b[0m'

/** Those of help are argparse's, whose names are not bold in the usage line. */
const DEFAULT_COLORS: Readonly<Record<ColorRole, string>> = {
  heading: '1;34',
  prog: '1;35',
  customUsage: '35',
  short: '1;32',
  long: '1;36',
  value: '1;33',
  shortInUsage: '32',
  longInUsage: '36',
  valueInUsage: '33',
  facts: '2',
  error: '1;31',
  warning: '1;33',
  hint: '1;36',
}

const IN_SECTIONS: { readonly [Role in ColorRole]?: ColorRole } = {
  shortInUsage: 'short',
  longInUsage: 'long',
  valueInUsage: 'value',
}

/** The parameter for a number, or for a name as Node's `styleText` spells it. Any other word gives none. */
const parameterOf = (word: string): string | number | undefined => {
  if (/^\d[\d:]*$/.test(word)) return word
  const effect = ['reset', 'bold', 'dim', 'italic', 'underline', 'blink', '', 'inverse'].indexOf(word)
  if (effect >= 0) return word === '' ? undefined : effect
  const [, background, name = '', bright] = /^(bg)?(.*?)(bright)?$/.exec(word.replace(/gr[ae]y/, 'blackbright')) ?? []
  const hue = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'].indexOf(name)
  return hue < 0 ? undefined : 30 + hue + (background ? 10 : 0) + (bright ? 60 : 0)
}

const startOf = (color: Color): string => {
  // A function is asked only for its codes, since help measures and wraps the text itself.
  if (typeof color === 'function') return color('\0').split('\0')[0] ?? ''
  const words = color.toLowerCase().split(/[\s;]+/)
  const parameters = words.flatMap((word) => parameterOf(word) ?? [])
  return parameters.length > 0 ? `\x1b[${parameters.join(';')}m` : ''
}

/** The escape code that starts a role's colour, or `''` if the role has none. */
export const colorCodeOf = (role: ColorRole, theme: Theme | undefined): string => {
  const own = theme?.[role] ?? theme?.[IN_SECTIONS[role] ?? role]
  return own === undefined ? `\x1b[${DEFAULT_COLORS[role]}m` : startOf(own)
}
