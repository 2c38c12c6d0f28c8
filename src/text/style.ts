// What a caller can say about how text is rendered, and the same with every gap filled.

import { castTo } from '../support/cast.js'
import { type AllMessages, ENGLISH, type Messages } from './messages/index.js'
import { type ColorRole, colorCodeOf, RESET, type Theme } from './theme.js'

/**
 * How help and errors are rendered: their width, their colours and their language.
 *
 * @example
 * const style: P.Style = { columns: 60, messages: { usage: 'Usage: ' } }
 * P.formatUsage(P.command('ls', P.flag('-l')), style) // => 'Usage: ls [-h] [-l]\n'
 */
export interface Style {
  /** The terminal's width in cells. The default is 80. */
  readonly columns?: number | undefined
  /** Whether help, and the labels of errors, warnings and hints, are coloured. The default is false. */
  readonly color?: boolean | undefined
  /** Colours to use in place of the usual ones, where `color` is true. */
  readonly theme?: Theme | undefined
  /** With `false`, an error has no hints after it. The default is true. */
  readonly hints?: boolean | undefined
  /** Sentences to use in place of the English ones. */
  readonly messages?: { readonly [K in keyof Messages]?: Messages[K] | undefined } | undefined
}

/** A style with nothing left out. */
export interface ResolvedStyle {
  /** The cells that a line may fill. */
  readonly width: number
  readonly color: boolean
  readonly theme: Theme | undefined
  readonly hints: boolean
  readonly messages: AllMessages
}

export const withReplacements = <A extends object>(defaults: A, replacements: object = {}): A =>
  castTo({
    ...defaults,
    ...Object.fromEntries(Object.entries(replacements).filter(([, value]) => value !== undefined)),
  })

export const resolveStyle = (style: Style = {}): ResolvedStyle => {
  const { columns = 80, color = false, theme, hints = true, messages } = style
  return {
    // argparse leaves the last two columns empty.
    width: Math.floor(Number.isNaN(columns) ? 80 : columns) - 2,
    color,
    theme,
    hints,
    messages: messages ? withReplacements(ENGLISH, messages) : ENGLISH,
  }
}

/** The escape code that starts a role's colour, or `''` if it is to be plain. */
export const startColor = ({ color, theme }: ResolvedStyle, role: ColorRole): string =>
  color ? colorCodeOf(role, theme) : ''

export const paint = (style: ResolvedStyle, role: ColorRole, text: string): string => {
  const code = startColor(style, role)
  return code === '' ? text : code + text + RESET
}
