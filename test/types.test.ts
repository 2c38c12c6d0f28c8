// What each compiler says about the built declarations. Every refusal stands beside a twin that compiles.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMPILERS, projectWith } from './support/compilers.js'
import { root } from './support/programs.js'
import { CASES, EFFECT_CASES, effectPrelude, PRELUDE } from './support/type-cases.js'

const entries = Object.entries(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports).flatMap(
  ([entry, { import: esm }]) => (esm ? [`fp-argparse${entry.slice(1)}`] : []),
)

/** A file for each case, and for each of its faulty twins. `«good¦bad»` marks where they differ. */
const twinsOf = (cases) =>
  cases.flatMap(([source, error], index) => {
    const twin = (name, choice, error?) => ({
      file: `${index}-${name}.ts`,
      source: source.replace(/«(.*?)¦(.*?)»/gs, choice),
      error,
    })
    return error === undefined ? [twin('good', '$1')] : [twin('good', '$1'), twin('bad', '$2', error)]
  })

const DECLARATION = /^(?:declare )?(?:const|type|interface|class) (\w+)/gm

/** The prelude becomes a module, so that it is checked once. Each case gets its imports, and all that it declares. */
const filesOf = (twins, prelude: string) => {
  const names = [...prelude.matchAll(DECLARATION)].map(([, name]) => name)
  const imports = [...prelude.match(/^import .*/gm), `import { ${names} } from './prelude.js'`].join('\n')
  return {
    'prelude.ts': prelude.replace(DECLARATION, 'export $&'),
    ...Object.fromEntries(twins.map(({ file, source }) => [file, `${imports}\n${source}`])),
  }
}

describe.each(Object.entries(COMPILERS))('TypeScript %s', (_, errorsOf) => {
  const expectVerdicts = async (cases, prelude, settings?) => {
    const twins = twinsOf(cases)
    const errors = await errorsOf(projectWith(filesOf(twins, prelude), settings))
    for (const { file, source, error } of twins) {
      const texts = errors.filter((each) => each.file === file).map(({ text }) => text)
      expect.soft(texts, source).toEqual(error === undefined ? [] : [expect.stringContaining(error)])
    }
    expect(errors.filter(({ file }) => !twins.some((twin) => twin.file === file))).toEqual([])
  }

  test('keeps the types of handlers, and refuses each mistake', () => expectVerdicts(CASES, PRELUDE))

  test.each(['effect', 'effect3'])('does so with %s', (effect) =>
    expectVerdicts(EFFECT_CASES, effectPrelude(effect), { effect }),
  )

  // Spreading a module makes the compiler write out the type of each export, and so name all that those mention. It can
  // name only what some imported entry exports, and a program has `cli` or else the three entries that `cli` stands for.
  test.each([
    ['ts', ['fp-argparse', 'fp-argparse/Value', 'fp-argparse/node']],
    ['cts', ['fp-argparse/cli']],
  ])('accepts our declarations in a .%s file, and can write out every export without %j', async (extension, left) => {
    const files = entries
      .filter((entry) => !left.includes(entry))
      .map((entry, index) => [
        `${index}.${extension}`,
        `import * as all from '${entry}'\nexport const copy = { ...all }`,
      ])
    expect(await errorsOf(projectWith(Object.fromEntries(files), { effect: 'effect3' }))).toEqual([])
  })
})
