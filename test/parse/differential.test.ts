// Random declarations, said to us and to the `argparse` package, which is used as a black box.
import { ArgumentParser } from 'argparse'
import fc from 'fast-check'
import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import { afterAll, expect, test, vi } from 'vitest'
import { runs } from '../support/grammars.js'

afterAll(() => vi.unstubAllEnvs())

const NAMES = [['-a', '--alpha'], ['-b'], ['--beta-ray'], ['-c', '--count', '--total'], ['--colour'], ['-long']]
// The package doesn't break lines at hyphens as CPython does, so these have none.
const help = fc.constantFrom(
  undefined,
  'short',
  'a rather long text, with some words and averyveryverylongwordthatfitsnowhere',
)

const options = fc.record({
  action: fc.constantFrom('store', 'store', 'append', 'store_true', 'count'),
  nargs: fc.constantFrom(undefined, undefined, '?', '*', '+'),
  int: fc.boolean(),
  help,
})
const positionals = fc.record({ nargs: fc.constantFrom(undefined, '?', '*', '+', 2), help })
const declarations = fc.record({
  options: fc.array(options, { maxLength: NAMES.length }),
  positionals: fc.array(positionals, { maxLength: 3 }),
  description: help,
})

const token = fc.constantFrom(
  '-a',
  '-b',
  '-ab',
  '-c1',
  '--co',
  '--alpha=2',
  '--beta',
  '--total',
  '-long',
  '-lo',
  '-z',
  '1',
  '2',
  '3',
  '-4',
  'x',
  '-',
)

const takesValues = ({ action }) => action === 'store' || action === 'append'

const theirs = ({ options, positionals, description }, color = false) => {
  const parser = new ArgumentParser({ prog: 't', description, color })
  parser.error = (message) => {
    throw new Error(message)
  }
  for (const [n, option] of options.entries()) {
    const { action, nargs, int, help } = option
    const values = takesValues(option)
      ? { nargs, type: int ? 'int' : 'str', ...(nargs === '?' && { const: 'bare' }) }
      : {}
    if (values.const && int) values.const = -1
    parser.add_argument(...NAMES[n], { action, help, ...values })
  }
  for (const [n, { nargs, help }] of positionals.entries()) parser.add_argument(`p${n}`, { nargs, help })
  return parser
}

const ours = ({ options, positionals, description }) => {
  const option = ({ action, nargs, int, help }, n) => {
    if (action === 'store_true') return P.flag(NAMES[n], { help })
    if (action === 'count') return P.map((times) => times || null)(P.count(NAMES[n], { help }))
    const value = int ? V.int : V.string
    const one = P.option(NAMES[n], { '?': V.zeroOrOne, '*': V.zeroOrMore, '+': V.oneOrMore }[nargs]?.(value) ?? value, {
      help,
    })
    const plain = nargs === '?' ? P.map((found) => found.value ?? (int ? -1 : 'bare'))(one) : one
    return P.withDefaultW(null)(action === 'append' ? P.some(plain) : plain)
  }
  const positional = ({ nargs, help }, n) =>
    ({ '?': P.withDefaultW(null), '*': P.many, '+': P.some, 2: P.between(2, 2) })[nargs]?.(
      P.argument(`p${n}`, V.string, { help }),
    ) ?? P.argument(`p${n}`, V.string, { help })
  return P.command('t', P.tuple(...options.map(option), ...positionals.map(positional)), { description })
}

test('values and errors agree', () => {
  const property = fc.property(declarations, fc.array(token, { maxLength: 5 }), (declaration, argv) => {
    const result = P.parse(ours(declaration))(argv)
    let namespace: object
    try {
      namespace = theirs(declaration).parse_intermixed_args(argv)
    } catch (error) {
      // It names only the first fault, and unlike CPython it quotes a type's name.
      const single = result.left?.errors.length === 1 && result.left.errors[0]._tag !== 'Unrecognized'
      expect(P.render(result.left).stderr).toContain(
        single ? `t: error: ${error.message.replace("'int'", 'int')}\n` : 't: error: ',
      )
      return
    }
    expect(result.right).toEqual(Object.values(namespace).map((value) => value ?? null))
  })
  fc.assert(property, runs(2000))
})

test('help agrees at any width, plain and in colour', () => {
  const property = fc.property(
    declarations,
    fc.integer({ min: 1, max: 110 }),
    fc.boolean(),
    (declaration, columns, color) => {
      vi.stubEnv('COLUMNS', String(columns))
        .stubEnv('PYTHON_COLORS', '1')
        .stubEnv('FORCE_COLOR', '1')
        .stubEnv('NO_COLOR', undefined)
      expect(P.formatHelp(ours(declaration), { columns, color })).toBe(theirs(declaration, color).format_help())
    },
  )
  fc.assert(property, runs(500))
})
