// How the globals of several levels become one record.
import * as P from 'fp-argparse'
import { dispatch, handle, V } from 'fp-argparse/cli'
import { invoke, invokeAction } from 'fp-argparse/testing'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect, test } from 'vitest'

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

  test('is told apart from the same option under another prefix', () => {
    const twice = P.struct({ from: P.prefixed('from')(pretend), to: P.prefixed('to')(pretend) })
    expect(globalsOf(levels(twice, twice), '--from-pretend db drop --to-pretend')).toEqual({ from: true, to: true })
  })

  test('is found where the dispatch is part of something larger', () => {
    const inner = P.command('db', dispatch([drop], { globals: both }))
    const larger = P.struct({ pretend: P.flag('-x'), action: dispatch([inner], { globals: both }) })
    const tool = P.command('t', P.unless(P.flagAs('--list', 0))(larger))
    expect(invoke(tool, '--loud -x db drop').value.action.globals).toEqual({ pretend: false, loud: true })
  })

  test('counts a flag that is typed as false as typed', () => {
    const tool = { ...levels(both, both), info: { flagValues: true } }
    expect(globalsOf(tool, '--pretend db drop --pretend=false').pretend).toBe(false)
  })

  test('is not lost where the program copies an action between the levels', () => {
    const copied = P.map((action) => ({ ...action, globals: { ...action.globals } }))(
      dispatch([drop], { globals: both }),
    )
    const tool = P.command('t', dispatch([P.command('db', copied)], { globals: both }))
    expect(globalsOf(tool, '--pretend db drop').pretend).toBe(true)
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
