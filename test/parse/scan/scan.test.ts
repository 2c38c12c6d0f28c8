import * as P from 'fp-argparse'
import * as V from 'fp-argparse/Value'
import * as O from 'fp-ts/lib/Option.js'
import { describe, expect, test } from 'vitest'
import { arg, errors, hints, int, maybe, read, required, str, usage } from '../../support/lines.js'

const given = P.map((record) =>
  Object.fromEntries(
    Object.entries(record).filter(
      ([, value]) => (value !== null && value !== false && value.length !== 0) || value === '',
    ),
  ),
)

const parser = given(
  P.struct({
    x: P.flag('-x'),
    y: P.flag('-y'),
    out: maybe(str(['-o', '--output'])),
    long: maybe(str('-long')),
    verbose: P.flag('--verbose'),
    verify: P.flag('--verify'),
    words: P.many(arg('word')),
  }),
)

describe('tokens', () => {
  test.each([
    ['-xy', { x: true, y: true }],
    ['-xyoFILE', { x: true, y: true, out: 'FILE' }],
    ['-xo FILE', { x: true, out: 'FILE' }],
    ['-xo=FILE', { x: true, out: 'FILE' }],
    ['-o=a=b', { out: 'a=b' }],
    ['--output=', { out: '' }],
    ['--output=--', { out: '--' }],
    ['--out=-x', { out: '-x' }],
    ['-long a', { long: 'a' }],
    ['-lo=a', { long: 'a' }],
    ['--verb', { verbose: true }],
    ['-o -1.5 -2 -.5e3', { out: '-1.5', words: ['-2', '-.5e3'] }],
    ['- -o -', { out: '-', words: ['-'] }],
    ["'-z z' ''", { words: ['-z z', ''] }],
    ['a -x b -- -y -- c', { x: true, words: ['a', 'b', '-y', '--', 'c'] }],
  ])('%s', (line, value) => expect(read(parser, line)).toEqual(value))

  test.each([
    ['--ver', 'ambiguous option: --ver could match --verbose, --verify'],
    ['--verbose=1', "argument --verbose: ignored explicit argument '1'"],
    ['-x=1', "argument -x: ignored explicit argument '1'"],
    ['-x-y', "argument -x: ignored explicit argument '-y'"],
    ['-xzy', 'unrecognized arguments: -zy'],
    ['-o -x', 'argument -o/--output: expected one argument'],
    ['-o -- a', 'argument -o/--output: expected one argument'],
    ['--nope a -z', 'unrecognized arguments: --nope -z'],
  ])('%s is refused', (line, error) => expect(errors(parser, line)).toEqual([error]))

  test('a command with an option like a number has no negative numbers', () => {
    expect(errors(P.tuple(P.flag('-1'), P.many(arg('n'))), '-1 -2')).toEqual(['unrecognized arguments: -2'])
  })

  test('the words meant for an option that a dash cut short are no second fault', () => {
    expect(errors(P.option('--at', V.tuple(V.string, V.string)), '--at -a b')).toEqual([
      'argument --at: expected 2 arguments',
    ])
  })

  test('allowAbbrev', () => {
    const strict = P.command('t', parser, { allowAbbrev: false })
    expect(errors(strict, '--verb -lon')).toEqual(['unrecognized arguments: --verb -lon'])
    expect(read(strict, '-xoa')).toEqual({ x: true, out: 'a' })
  })

  test('prefixChars', () => {
    const command = P.command('t', P.tuple(P.count('+v'), str('//to'), P.many(arg('w'))), { prefixChars: '+/' })
    expect(read(command, '+vv //t a -x')).toEqual([2, 'a', ['-x']])
    expect(usage(command)).toBe('usage: t [+h] [+v] //to TO [w ...]')
  })

  test('a letter outside the basic plane is one letter', () => {
    expect(read(P.tuple(P.count('-😀'), str('-𝒳')), '-😀😀𝒳a')).toEqual([2, 'a'])
  })
})

describe('switches on a leaf', () => {
  test('allowDash takes the next word, whatever it is', () => {
    const grep = P.tuple(str('-e', { allowDash: true }), P.flag('-v'))
    expect(['-v', '--', '-h'].map((word) => read(grep, ['-e', word]))).toEqual([
      ['-v', false],
      ['--', false],
      ['-h', false],
    ])
  })

  test('allowDash on a positional takes what is no option, and lends it to no other', () => {
    const chmod = P.tuple(P.flag('-R'), arg('mode', { allowDash: true }), P.some(arg('file')))
    expect(read(chmod, '-R -x a')).toEqual([true, '-x', ['a']])
    expect(errors(chmod, 'u a -x')).toEqual(['unrecognized arguments: -x'])
  })

  test('equalsOnly binds a value only when it is attached', () => {
    const ls = P.tuple(
      P.option('--color', V.zeroOrOne(V.string), { equalsOnly: true, metavar: 'WHEN' }),
      P.many(arg('f')),
    )
    expect(read(ls, '--color always')).toEqual([O.none, ['always']])
    expect(read(ls, '--color=always')).toEqual([O.some('always'), []])
    expect(usage(ls)).toBe('--color[=WHEN] [f ...]')
    expect(errors(int('--n', { equalsOnly: true }), '--n 1')).toEqual(['argument --n: expected one argument'])
    expect(hints(int('--n', { equalsOnly: true }), '--n 1')).toEqual(["to pass '1' as the value, write '--n=1'"])
  })

  test('once refuses a second occurrence', () => {
    expect(read(str(['-o', '--out'], { once: true }), '-o a')).toBe('a')
    expect(errors(str(['-o', '--out'], { once: true }), '-o a --out b -o c')).toEqual([
      'argument -o/--out: allowed at most once',
    ])
  })
})

describe('rest', () => {
  const run = P.tuple(P.flag('-v'), arg('program'), P.rest('args'))
  const bare = P.tuple(P.flag(['-v', '--verbose']), P.rest('args'))

  test.each([
    [run, '-v ls -v -h -- x', [true, 'ls', ['-v', '-h', '--', 'x']]],
    [run, 'ls -- -l', [false, 'ls', ['-l']]],
    [run, '-- -ls -- -l', [false, '-ls', ['--', '-l']]],
    [bare, '-v --other -v', [true, ['--other', '-v']]],
    [bare, '-vz', [false, ['-vz']]],
    [bare, '-- -v', [false, ['-v']]],
    [
      P.tuple(P.some(arg('f')), P.rest('args')),
      'a b -- c -h',
      [
        ['a', 'b'],
        ['c', '-h'],
      ],
    ],
  ])('forwards untouched: %#', (parser, line, value) => expect(read(parser, line)).toEqual(value))

  test('needs the positionals before it', () => expect(errors(run, '-v')).toEqual([required('program')]))
})

test('`__proto__`, `constructor` and `toString` are ordinary names', () => {
  const names = ['__proto__', 'constructor', 'toString']
  const byName = (make) => Object.fromEntries(names.map((name) => [name, make(name)]))
  const record = read(
    P.struct(byName((name) => P.option(`--${name}`, V.lookup(byName((key) => key))))),
    names.flatMap((name) => [`--${name}`, name]),
  )
  expect(Object.entries(record)).toEqual(names.map((name) => [name, name]))
  expect(Object.getPrototypeOf(record)).toBe(Object.prototype)
  for (const name of names) {
    expect(read(P.subcommands(names.map((each) => P.command(each, P.of(1)))), name)).toEqual({ _tag: name, value: 1 })
    expect(Object.keys(read(P.apS(name, arg('a'))(P.Do), 'x'))).toEqual([name])
    expect(errors(P.argument('a', V.lookup({ x: 1 })), name)).toEqual([
      `argument a: invalid choice: '${name}' (choose from 'x')`,
    ])
    expect(errors(P.subcommands([P.command('x', P.of(1))]), name)).toHaveLength(1)
  }
})

describe('what a token was', () => {
  const spellingIn = (leaf, line) =>
    read(P.tuple(P.withSource(leaf), P.flag('-x'), P.many(arg('word'))), line)[0].source.spelling

  test.each([
    ['--output a', '--output'],
    ['--output=a', '--output'],
    ['--out a', '--out'],
    ['--out=--output', '--out'],
    ['-oa', '-o'],
    ['-xo=a', '-o'],
    ['-lon a', '-lon'],
    ['--a=b c', '--a=b'],
    ['--a=b=c', '--a'],
  ])('%s is spelt %s', (line, spelling) => {
    expect(spellingIn(str(['-o', '--output', '-long', '--a=b']), line)).toBe(spelling)
  })

  test('a whole name with = in it comes before a name with a value', () => {
    const both = P.tuple(maybe(str('--a')), P.flag('--a=b'))
    expect(read(both, '--a=b')).toEqual([null, true])
    expect(read(both, '--a=c')).toEqual(['c', false])
  })

  test.each([
    ['-n 1 -n=2 3 x', [4]],
    ['1 x -n y 2 -n=z w', [1, 3, 5, 6]],
    ['x -p 1 y 2 3 -n z', [0, 3, 7]],
  ])('each bad value in %s has its own place', (line, places) => {
    const numbers = P.tuple(
      P.many(int('-n')),
      maybe(P.option('-p', V.tuple(V.int, V.int))),
      P.many(P.argument('number', V.int)),
    )
    expect(P.parse(P.command('t', numbers))(line.split(' ')).left.errors.map(({ at }) => at)).toEqual(places)
  })
})

describe('V.until', () => {
  const find = P.tuple(P.many(P.option(['-e', '--exec'], V.until(';'))), P.flag('-v'), arg('folder'))

  test.each([
    ['--exec rm -v -h -- x ; . -v', [[['rm', '-v', '-h', '--', 'x']], true, '.']],
    ['. -e a ; -e ; -ve b ;', [[['a'], [], ['b']], true, '.']],
    ['--exec=rm -v ; .', [[['rm', '-v']], false, '.']],
  ])('%s', (line, value) => expect(read(find, line.split(' '))).toEqual(value))

  test('names the terminator that is missing, and nothing that it may have taken', () => {
    expect(errors(find, '--exec rm -h .')).toEqual(["argument -e/--exec: expected ';' after its arguments"])
  })

  test('may end at `--`, after which options go on', () => {
    expect(read(P.tuple(P.option('-e', V.until('--')), P.flag('-v')), '-e a -v -- -v')).toEqual([['a', '-v'], true])
  })
})

describe('the tokens after an ambiguous prefix', () => {
  const ambiguous = [expect.stringMatching(/^ambiguous option: --ta could match/)]
  const options = {
    'one value each': P.tuple(maybe(str('--tag')), maybe(str('--target'))),
    'a flag and V.rest': P.tuple(P.flag('--tabs'), maybe(P.option('--tail', V.rest))),
    'a flag and a value': P.tuple(P.flag('--tabs'), maybe(str('--target'))),
    'a pair and a list': P.tuple(
      maybe(P.option('--tag', V.tuple(V.string, V.string))),
      maybe(P.option('--tails', V.oneOrMore(V.string))),
    ),
  }
  const number = P.argument('n', V.int)
  const go = P.subcommands([P.command('go', P.tuple(P.flag('-f'), number))], { default: 'go' })

  test.each([
    ['one value each', number, '--ta x 1'],
    ['one value each', P.many(number), '1 --ta x 2'],
    ['one value each', P.tuple(arg('repo'), go), '--ta x repo go -f 1'],
    ['a flag and a value', number, '--ta x'],
    ['a flag and a value', P.tuple(number, arg('w')), '--ta 1 w'],
    ['a flag and a value', P.tuple(P.many(arg('w')), number), 'a b --ta 1'],
    ['a flag and a value', P.tuple(arg('repo'), go), '--ta repo go -f 1'],
    ['a flag and a value', P.tuple(arg('program'), P.rest('args')), '--ta ls -l'],
    ['a flag and a value', P.tuple(number, P.subcommands([P.command('go', number)])), '--ta x y go -h'],
    ['a flag and a value', go, '--ta 1'],
    ['a flag and V.rest', number, '--ta ls -l'],
    ['a pair and a list', P.of(0), '--ta x y z'],
    ['a pair and a list', P.some(number), '--ta x y z'],
  ])('are not blamed: %s, %#', (name, others, line) =>
    expect(errors(P.tuple(options[name], others), line)).toEqual(ambiguous),
  )

  test('hide no independent fault', () => {
    const invalid = "argument n: invalid int value: 'y'"
    expect(errors(P.tuple(options['one value each'], number), '--ta x y')).toEqual([...ambiguous, invalid])
    expect(errors(P.tuple(options['a flag and a value'], number, arg('w')), 'y --ta x')).toEqual([
      invalid,
      ...ambiguous,
    ])
  })
})

test.each([
  ['a branch', P.oneOf([str('--zed'), P.tuple(P.flag('--tab'), P.flag('--tan'), str('--more'))]), '--ta'],
  ['an eager option', P.unless(P.flagAs('--tab', 1))(P.tuple(P.flag('--tan'), str('--zed'), arg('file'))), '--ta'],
  ['help', P.tuple(P.flag('--hello'), str('--zed')), '--he'],
  ["a subcommand's help", P.tuple(str('--zed'), P.subcommands([P.command('go', P.flag('--hello'))])), 'go --he'],
])('nothing is missing that %s would excuse, if an ambiguous prefix may be it', (_, parser, line) => {
  expect(errors(parser, line)).toEqual([expect.stringMatching(/^ambiguous option/)])
})

test('a value that starts like a cluster is one fault', () => {
  expect(errors(P.tuple(P.flag('-v'), str('-o')), '-o -vendor')).toEqual(['argument -o: expected one argument'])
})

describe('the word after an unknown option', () => {
  const options = P.tuple(maybe(str('--port')), P.flag('--verbose'))
  const mode = P.argument('mode', V.choice(['a']))
  const invalid = (word) => `argument mode: invalid choice: '${word}' (choose from 'a')`
  const unrecognized = (words) => `unrecognized arguments: ${words}`

  test.each([
    [mode, '--prot 80 a', [unrecognized('--prot 80')]],
    [mode, '--bogus 80 a', [unrecognized('--bogus 80')]],
    [P.many(mode), 'a --prot 80 a', [unrecognized('--prot 80')]],
    [P.tuple(P.argument('n', V.int), mode), '--prot 80 1 a', [unrecognized('--prot 80')]],
    [P.oneOf([P.flagAs('--all', 1), mode]), '--all --prot 80', [unrecognized('--prot 80')]],
    [mode, '--prot 80', ['the following arguments are required: mode', unrecognized('--prot 80')]],
    [mode, '--prot 80 b', [invalid('b'), unrecognized('--prot 80')]],
  ])('is not blamed on a positional: %#', (others, line, expected) => {
    expect(errors(P.tuple(options, others), line)).toEqual(expected)
  })

  test.each(['--verbsoe', '--bogus', '--prot=80'])('is still a word after %s, if nothing says otherwise', (option) => {
    expect(errors(P.tuple(options, mode), `${option} b`)).toEqual([invalid('b'), unrecognized(option)])
  })
})

describe('a toggle can be turned off', () => {
  const toolOf = (parser) => P.command('t', parser, { prefixChars: '-+/' })

  test.each([
    ['++wrap', '++no-wrap'],
    ['//wrap', '//no-wrap'],
    ['-wrap', '-no-wrap'],
    ['/wrap', '/no-wrap'],
    ['+wrap', '+no-wrap'],
  ])('%s by %s', (name, negative) => {
    expect([name, negative].map((line) => read(toolOf(P.toggle(['-w', name])), line))).toEqual([true, false])
  })

  test('unless another option is declared with that name', () => {
    expect(read(toolOf(P.tuple(P.toggle('++wrap'), P.flag('++no-wrap'))), '++wrap ++no-wrap')).toEqual([true, true])
  })
})

describe('valueSeparator', () => {
  const parser = P.tuple(P.flag('/v'), str(['/o', '/out', '/out:dir']))
  const cl = P.command('t', parser, { prefixChars: '/', valueSeparator: ':' })

  test.each([
    ['/out:C:/a=b', 'C:/a=b'],
    ['/out=a:b', 'a:b'],
    ['/o:a', 'a'],
    ['/vo:a', 'a'],
    ['/out:', ''],
    ['/out:dir a', 'a'],
    ['/out:dir:a', 'a'],
    ['/out:dirt', 'dirt'],
  ])('%s', (line, value) => expect(read(cl, line)[1]).toBe(value))

  test('works with a prefix, with equalsOnly and in a subcommand', () => {
    const go = P.command('go', P.withSource(str('--output', { equalsOnly: true })))
    expect(read(P.command('t', P.subcommands([go]), { valueSeparator: ':' }), 'go --out:a').value).toEqual({
      value: 'a',
      source: { _tag: 'Argv', spelling: '--out' },
    })
  })
})

test('a run of one option with attached values ends at the first token that is anything else', () => {
  const lists = P.tuple(...['--tag', '--tags', '--tab'].map((name) => P.many(P.option(name, V.string))))
  const line = ['--tag=a', '--tag=', '--tag=b=c', '--tab=d', '--tag=e', '--tags=f', '--tag=g', '--tag', 'h']
  expect(P.parse(P.command('t', lists))(line).right).toEqual([['a', '', 'b=c', 'e', 'g', 'h'], ['f'], ['d']])
})
