// How the globals of several levels become one record.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { dispatch, handle, V } from 'fp-argparse/cli'
import { complete } from 'fp-argparse/completion'
import { explain, jsonSchema } from 'fp-argparse/data'
import { invoke, invokeAction } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'
import { argvOf, decisions, itemsFor, parserOf, runs, settingsFor, soundGrammars } from '../support/grammars.js'

const drop = handle(P.command('drop', P.Do), () => {})
const levels = (outer, inner, info = {}) =>
  P.command(
    't',
    dispatch([P.command('db', dispatch([drop], { globals: inner, ...info }))], { globals: outer, ...info }),
  )
const globalsOf = (tool, line, world?) => invoke(tool, line, world).value.globals

describe('a field of two levels', () => {
  const pretend = P.flag('--pretend')
  const loud = P.flag('--loud')
  const both = P.struct({ pretend, loud })

  test.each([
    ['a struct', both],
    ['a map', P.map((fields) => ({ ...fields }))(both)],
    ['a rule', P.validate(E.right)(both)],
    ['a group', P.group('common')(both)],
    ['a lazy parser', P.lazy(() => both)],
    ['apS', P.pipe(P.Do, P.apS('pretend', pretend), P.apS('loud', loud))],
    ['bindTo', P.pipe(pretend, P.bindTo('pretend'), P.apS('loud', loud))],
    ['two structs', P.map(([a, b]) => ({ ...a, ...b }))(P.tuple(P.struct({ pretend }), P.struct({ loud })))],
  ])('is not lost to a default, in %s', (_, globals) => {
    const tool = levels(globals, globals)
    expect(globalsOf(tool, '--pretend db drop')).toEqual({ pretend: true, loud: false })
    expect(globalsOf(tool, '--pretend db drop --loud')).toEqual({ pretend: true, loud: true })
    expect(globalsOf(tool, 'db --pretend drop')).toEqual({ pretend: true, loud: false })
  })

  const color = (env) => P.struct({ color: P.withDefault(false)(P.toggle('--color', { env })) })

  test.each([
    ['--color db --no-color drop', {}, false],
    ['--no-color db drop', { env: { INNER: 'true' } }, false],
    ['db drop', { env: { OUTER: 'true' } }, true],
    ['db drop', { env: { OUTER: 'true', INNER: 'false' } }, false],
    ['db drop', { config: { color: true } }, true],
    ['db drop', { env: { OUTER: 'false' }, config: { db: { color: true } } }, false],
  ])('comes from the higher source, or else the inner level: %s %j', (line, world, expected) => {
    expect(globalsOf(levels(color('OUTER'), color('INNER')), line, world)).toEqual({ color: expected })
  })

  test('crosses a level that lacks it', () => {
    const tool = P.command('top', dispatch([P.command('mid', dispatch([levels(P.Do, both)]))], { globals: both }))
    expect(globalsOf(tool, '--pretend mid t db drop')).toEqual({ pretend: true, loud: false })
  })

  test("is the inner level's if the two have different types", () => {
    const tool = levels(P.struct({ v: P.count('-v') }), P.struct({ v: P.flag('--verbose') }))
    expect(globalsOf(tool, '-vv db drop')).toEqual({ v: false })
  })

  test.each(['--pretend db drop', 'db drop --pretend'])("is the same for each level's before: %s", async (line) => {
    const tool = levels(both, both, { before: ({ pretend }) => console.log(pretend) })
    expect((await invokeAction(tool, line)).stdout).toBe('true\ntrue\n')
  })
})

describe('globals that are an instance of a class', () => {
  class Base {
    #secret = 'kept'
    get secret() {
      return this.#secret
    }
  }
  class Logger extends Base {
    #prefix = '> '
    constructor(readonly loud) {
      super()
    }
    line(text) {
      return this.#prefix + text
    }
  }
  const logger = P.map((loud) => new Logger(loud))(P.flag('--loud'))
  const other = P.struct({ n: P.withDefault(1)(P.option('-n', V.int)) })

  test.each([
    ['alone', P.Do, logger, undefined],
    ['above a record', logger, other, 1],
    ['below a record', other, logger, 1],
  ])('keep their methods %s', (_, outer, inner, n) => {
    const globals = globalsOf(levels(outer, inner), 'db drop --loud')
    expect(globals).toBeInstanceOf(Logger)
    expect([globals.line('a'), globals.secret, globals.loud, globals.n]).toEqual(['> a', 'kept', true, n])
  })
})

test('asking for the sources of globals changes nothing in any interpreter', () => {
  const cases = fc.tuple(soundGrammars(2, { operators: true, sources: true, marks: true }), decisions)
  fc.assert(
    fc.property(cases, ([grammar, numbers]) => {
      const globals = P.struct({ all: parserOf(grammar), extra: P.flag('--extra') })
      const ours = P.map((action) => action.globals)(dispatch([drop], { globals }))
      const plain = P.map(([record]) => record)(P.tuple(P.inherited(globals), P.subcommands([drop])))
      const [argv, world] = [[...argvOf(itemsFor(grammar, numbers)), 'drop'], settingsFor(grammar, numbers)]
      const views = (parser) => {
        const tool = P.command('t', parser)
        const lines = [argv, ['-h'], ['drop', '-h']].map((line) => invoke(tool, line, world))
        if (E.isLeft(P.check(tool))) return lines
        const explained = E.map(({ settings, argv }) => ({ settings, argv }))(explain(tool, world)(argv))
        return [lines, P.lint(tool), jsonSchema(tool), complete(tool)([...argv, '-']), explained.right]
      }
      expect(views(ours)).toEqual(views(plain))
    }),
    runs(200),
  )
})
