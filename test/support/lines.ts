// Short ways to ask what a description makes of a line. A parser stands for a command called `t`.
import * as P from 'fp-argparse'
import { invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'

export const commandOf = (subject, info?) => ('parser' in subject ? subject : P.command('t', subject, info))

/** The value, or the text of the stop, so that a failing test shows why. */
export const read = (subject, line, world?) => {
  const { value, stdout, stderr, exitCode } = invoke(commandOf(subject), line, world)
  return exitCode === 0 && stdout === '' ? value : { stopped: stdout + stderr }
}

const linesOf = (kind: string) => (subject, line, world?) =>
  [...invoke(commandOf(subject), line, world).stderr.matchAll(new RegExp(`^t[^:\n]*: ${kind}: (.*)$`, 'gm'))].map(
    ([, text]) => text,
  )

export const errors = linesOf('error')
export const hints = linesOf('hint')
export const warnings = linesOf('warning')

/** The usage line, unwrapped and without `usage: t [-h]`. */
export const usage = (subject) =>
  P.formatUsage(commandOf(subject), { columns: Infinity }).replace(/^usage: t \[-h\] ?|\n$/g, '')

export const str = (names, info?) => P.option(names, V.string, info)
export const int = (names, info?) => P.option(names, V.int, info)
export const arg = (name, info?) => P.argument(name, V.string, info)
export const on = (name, info?) => P.flagAs(name, name, info)
export const maybe = P.withDefaultW(null)
export const required = (...names) => `the following arguments are required: ${names.join(', ')}`

/** Every order of some runs of tokens. */
export const orders = (runs: string[]): string[] =>
  runs.length <= 1
    ? runs
    : runs.flatMap((run, index) => orders(runs.toSpliced(index, 1)).map((rest) => `${run} ${rest}`))
