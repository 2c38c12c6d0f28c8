import * as P from 'fp-argparse'
import { invoke } from 'fp-argparse/testing'
import * as V from 'fp-argparse/Value'
import { describe, expect, test } from 'vitest'
import { arg, errors, int, maybe, on, read, required, str, usage } from '../../support/lines.js'

const add = P.command('add', P.tuple(P.flag('--force'), P.many(arg('word'))), { aliases: ['a'], help: 'add one' })
const remote = P.command('remote', P.subcommands([add]))
const serve = P.command('serve', P.tuple(P.withDefault(1)(int(['-p', '--port'])), P.many(arg('dir'))))
const added = (force, ...words) => ({ _tag: 'remote', value: { _tag: 'add', value: [force, words] } })
const firstLine = (subject, line) => read(subject, line).stopped.split('\n')[0]

describe('subcommands', () => {
  const tool = P.subcommands([remote, serve], { helpCommand: true })

  test('nest, and are tagged with their names, not their aliases', () => {
    expect(read(tool, 'remote a x --force')).toEqual(added(true, 'x'))
  })

  test('have a `--` of their own', () => expect(read(tool, 'remote add -- --force')).toEqual(added(false, '--force')))

  test('are required, and have to exist', () => {
    expect(errors(tool, 'remote')).toEqual([required('{add,a}')])
    expect(errors(tool, 'remote rm --x y')).toEqual(["argument {add,a}: invalid choice: 'rm' (choose from 'add', 'a')"])
    expect(read(maybe(tool), '')).toBe(null)
  })

  test('come after the positionals that their parent requires', () => {
    const parser = P.tuple(arg('repo'), maybe(arg('branch')), tool)
    expect(read(parser, 'serve serve')).toEqual(['serve', null, { _tag: 'serve', value: [1, []] }])
    expect(read(parser, 'r b serve')[1]).toBe('b')
    expect(firstLine(parser, 'r serve -h')).toBe('usage: t repo [branch] serve [-h] [-p PORT] [dir ...]')
  })

  test("each command's errors stand under its own usage", () => {
    expect(invoke(P.command('t', P.tuple(int('-n'), tool)), '-n x serve -p y').stderr).toBe(
      `usage: t [-h] -n N {remote,serve,help} ...
t: error: argument -n: invalid int value: 'x'
usage: t serve [-h] [-p PORT] [dir ...]
t serve: error: argument -p/--port: invalid int value: 'y'
`,
    )
  })

  test('can be one branch of a choice', () => {
    const parser = P.oneOf([on('--list'), tool])
    expect(read(parser, '--list')).toBe('--list')
    expect(errors(parser, '--list serve')).toEqual(['argument {remote,serve,help}: not allowed with argument --list'])
  })

  test('helpCommand', () => {
    expect(read(tool, 'help remote a')).toEqual(read(tool, 'remote add -h'))
    expect(read(tool, 'help')).toEqual(read(tool, '-h'))
    expect(errors(tool, 'help remote nope')).toEqual([
      "argument {add,a}: invalid choice: 'nope' (choose from 'add', 'a')",
    ])
    expect(errors(tool, 'help serve more')).toEqual(['unrecognized arguments: more'])
  })

  test('help wins after an unknown one, unless it stands after a real one', () => {
    expect(firstLine(tool, 'remot -h')).toBe('usage: t [-h] {remote,serve,help} ...')
    expect(errors(tool, 'junk serve -h')).toHaveLength(1)
  })

  test('helpOnEmpty', () => {
    const command = P.command('t', P.subcommands([P.command('go', int('-n'), { helpOnEmpty: true })]), {
      helpOnEmpty: true,
    })
    expect(invoke(command, '')).toEqual(invoke(command, '-h'))
    expect(invoke(command, 'go')).toEqual(invoke(command, 'go -h'))
    expect(read(command, 'go -n1').value).toBe(1)
  })

  test('a hidden one runs, and is never mentioned', () => {
    const parser = P.subcommands([serve, P.command('secret', P.of(1), { hidden: true, help: 'x' })])
    expect(read(parser, 'secret').value).toBe(1)
    expect(read(parser, '-h').stopped + read(parser, 'secrt').stopped).not.toContain('secret')
  })

  test('inherit the prefix characters and allowAbbrev', () => {
    const command = P.command('t', P.subcommands([P.command('go', P.flag('++fast'))]), {
      prefixChars: '+',
      allowAbbrev: false,
    })
    expect(read(command, 'go ++fast').value).toBe(true)
    expect(errors(command, 'go ++fa')).toEqual(['unrecognized arguments: ++fa'])
  })
})

describe('inherited options', () => {
  const tool = P.tuple(
    P.inherited(P.count(['-v', '--verbose'])),
    P.inherited(maybe(str('--port'))),
    P.flag('--forced'),
    P.flag('--forceful'),
    P.subcommands([remote, serve]),
  )

  test('stand anywhere, at any depth', () => {
    expect(read(tool, '-v remote -v --port=a add x --verb')).toEqual([3, 'a', false, false, added(false, 'x')])
  })

  test("leave a subcommand its own names, which a parent's prefixes never capture", () => {
    expect(read(tool, '--port a serve --port 2')).toEqual([0, 'a', false, false, { _tag: 'serve', value: [2, []] }])
    expect(read(tool, 'remote add --forc')[4]).toEqual(added(true))
  })

  test("are listed in a subcommand's help, and others are not accepted there", () => {
    expect(firstLine(tool, 'remote add -h')).toBe('usage: t remote add [-h] [--force] [-v] [--port PORT] [word ...]')
    expect(errors(tool, 'serve --forced')).toEqual(['unrecognized arguments: --forced'])
  })

  test('can be required, or exclude each other, across the subcommand', () => {
    const parser = P.tuple(P.inherited(P.oneOf([on('-a'), on('-b')])), P.subcommands([serve]))
    expect(read(parser, 'serve -b')[0]).toBe('-b')
    expect(errors(parser, '-a serve -b')).toEqual(['argument -b: not allowed with argument -a'])
  })
})

describe('a default subcommand', () => {
  const tool = P.tuple(P.flag('-v'), P.flag('--portable'), P.subcommands([serve, remote], { default: 'serve' }))
  const served = (verbose, port, ...dirs) => [verbose, false, { _tag: 'serve', value: [port, dirs] }]

  test.each([
    ['', served(false, 1)],
    ['-v', served(true, 1)],
    ['--port 80', served(false, 80)],
    ['-v www -p80', served(true, 80, 'www')],
    ['www remote', served(false, 1, 'www', 'remote')],
    ['-- -p', served(false, 1, '-p')],
    ['remote add', [false, false, added(false)]],
  ])('%s', (line, value) => expect(read(tool, line)).toEqual(value))

  test('says what it lacks under its own name', () => {
    const parser = P.subcommands([P.command('go', int('-n'))], { default: 'go' })
    expect(read(parser, '').stopped).toBe(`usage: t go [-h] -n N\nt go: error: ${required('-n')}\n`)
    expect(usage(parser)).toBe('{go} ...')
  })
})

test('a default subcommand that another branch rules out takes nothing, and asks for nothing', () => {
  const parser = P.oneOf([
    on('--list'),
    P.subcommands([P.command('go', arg('a'), { helpOnEmpty: true })], { default: 'go' }),
  ])
  expect(read(parser, '--list')).toBe('--list')
  expect(errors(parser, '--list --bogus')).toEqual(['unrecognized arguments: --bogus'])
})

test("an unknown option's value is not blamed as the subcommand", () => {
  expect(errors(P.subcommands([serve]), '--port 2 serve')).toEqual(['unrecognized arguments: --port 2'])
  const parser = P.tuple(maybe(str('--host')), P.argument('site', V.choice(['a'])), P.subcommands([serve]))
  expect(errors(parser, '--hots h a serve')).toEqual(['unrecognized arguments: --hots h'])
  expect(errors(parser, 'a --hots h')).toEqual(['unrecognized arguments: --hots h'])
  expect(errors(parser, 'a --bogus h')[0]).toContain("invalid choice: 'h'")
})

test('hidden subcommands, and a hidden default, are never named', () => {
  const secret = P.command('secret', P.of(0), { hidden: true })
  expect(errors(P.hidden(P.subcommands([serve])), '')).toEqual([required('COMMAND')])
  const command = P.command('t', P.subcommands([secret, serve], { default: 'secret', help: 'what' }), {
    layout: { showDefaults: true },
  })
  expect(P.formatHelp(command)).not.toContain('secret')
})

describe('a cluster across a default subcommand', () => {
  const go = P.command('go', P.tuple(P.flag('-f'), maybe(str('-o'))))
  const tool = (own, command = go) => P.tuple(own, P.subcommands([command], { default: command.name }))

  test.each(['-vf', '-vvf', '-vfoa', '-vo a', '-vo=a'])('%s is read as if it were written apart', (line) => {
    const apart = line.replace(/^-v+/, '$& -')
    expect(read(tool(P.count('-v')), line)).toEqual(read(tool(P.count('-v')), apart))
    expect(read(tool(P.inherited(P.count('-v'))), line)).toEqual(read(tool(P.count('-v')), apart))
  })

  test('is passed on whole if only its rest can take it', () => {
    const run = P.command('run', P.tuple(P.flag('-f'), P.rest('args')))
    expect(read(tool(P.flag('-v'), run), '-vfz')).toEqual([false, { _tag: 'run', value: [false, ['-vfz']] }])
  })

  test("reaches the default's own default", () => {
    const middle = P.command('middle', tool(P.flag('-m')))
    expect(read(tool(P.flag('-v'), middle), '-vmf')).toEqual(read(tool(P.flag('-v'), middle), '-v middle -m go -f'))
  })

  test("is the default's if that can read all of it, and an error if nothing can", () => {
    const both = P.command('go', P.tuple(P.flag('-v'), P.flag('-f')))
    expect(read(tool(P.flag('-v'), both), '-vf')).toEqual([false, { _tag: 'go', value: [true, true] }])
    expect(errors(tool(P.flag('-v')), '-vz')).toEqual(['unrecognized arguments: -vz'])
    expect(errors(P.oneOf([on('-l'), P.subcommands([go], { default: 'go' })]), '-lf')).toEqual([
      'unrecognized arguments: -f',
    ])
  })
})

describe('beside subcommands, a word that names none starts its own branch', () => {
  const known = P.subcommands([P.command('ps', P.of(0))])
  const external = P.tuple(P.flag('-v'), P.oneOf([known, P.tuple(arg('name'), P.rest('args'))]))

  test.each(['-v', '--help', 'ps', '--nope x'])('and its rest has all of "%s"', (args) => {
    expect(read(external, `ext ${args}`)).toEqual([false, ['ext', args.split(' ')]])
    expect(read(external, `-v ext ${args}`)).toEqual([true, ['ext', args.split(' ')]])
  })

  test("and its later positionals may have a subcommand's name", () => {
    expect(read(P.oneOf([known, P.tuple(arg('name'), arg('file'))]), 'ext ps')).toEqual(['ext', 'ps'])
    expect(read(P.oneOf([known, P.some(arg('file'))]), 'a ps')).toEqual(['a', 'ps'])
  })

  test('but a subcommand that follows a word is still found', () => {
    const parser = P.tuple(arg('host'), P.oneOf([known, P.rest('args')]))
    expect(read(parser, 'h ps')).toEqual(['h', { _tag: 'ps', value: 0 }])
  })
})
