// A program's start-up time goes mostly on loading files, so each entry is one file, with the few functions of fp-ts
// and get-east-asian-width that it calls inlined.
import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { build } from 'tsdown'
import ts from 'typescript'

const cwd = resolve(import.meta.dirname, '..')
const locate = createRequire(import.meta.url).resolve

const entries = {
  index: 'src/index.ts',
  Value: 'src/value/index.ts',
  node: 'src/node/index.ts',
  completion: 'src/completion/index.ts',
  manual: 'src/manual/index.ts',
  testing: 'src/testing/index.ts',
}

/** V8 reads a file that is all ASCII faster, and keeps it in half the memory. */
const asciiOnly = (code) =>
  code.replace(/[\u0080-\uffff]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)

/**
 * Two changes to the code that runs at import. V8 skims a `function` until it is called, but parses an outer arrow in
 * full, so each becomes a `function`; none uses `this`. And each call gets back the mark, lost in minifying, that lets
 * a user's bundler drop it.
 */
const tuned = (code) => {
  let result = ''
  let copied = 0
  const replace = (start, end, text) => {
    result += code.slice(copied, start) + text
    copied = end
  }
  const visit = (node) => {
    if (ts.isArrowFunction(node)) {
      const parameters = node.parameters.map((parameter) => parameter.getText())
      const body = ts.isBlock(node.body) ? node.body.getText() : `{return ${node.body.getText()}}`
      replace(node.getStart(), node.end, `${node.modifiers ? 'async ' : ''}function(${parameters})${body}`)
    } else if (!ts.isFunctionLike(node)) {
      const isCall = ts.isCallExpression(node) || ts.isNewExpression(node)
      if (isCall && ts.isVariableDeclaration(node.parent)) replace(node.getStart(), node.getStart(), '/*@__PURE__*/')
      ts.forEachChild(node, visit)
    }
  }
  visit(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true))
  return result + code.slice(copied)
}

const linking = (extension) => ({
  name: 'linking',
  resolveId(source) {
    // An entry that imports the main one loads that file, rather than a copy of it.
    if (source === '../index.js') return { id: `./index${extension}`, external: true }
    // Its public modules re-export these same functions, but also build instances that no bundler can shake off.
    if (source.startsWith('fp-ts/lib/')) return { id: locate('fp-ts/es6/internal.js'), moduleSideEffects: false }
  },
  generateBundle(_, files) {
    for (const file of Object.values(files)) file.code = asciiOnly(tuned(file.code))
  },
})

const bundle = (format, extension, name, file) =>
  build({
    config: false,
    cwd,
    entry: { [name]: file },
    format,
    platform: name === 'node' ? 'node' : 'neutral',
    target: 'es2023',
    outExtensions: () => ({ js: extension }),
    deps: { alwaysBundle: [/^fp-ts/, 'get-east-asian-width'], onlyBundle: false },
    plugins: [linking(extension)],
    treeshake: { moduleSideEffects: false },
    minify: true,
    outputOptions: { codeSplitting: false },
    banner:
      '/*! fp-argparse, MIT licence. LICENSE has the notices for the parts of other packages that are inlined. */',
    clean: false,
    dts: false,
    report: false,
    logLevel: 'warn',
  })

/** They are written twice, since TypeScript takes a .d.ts to be ESM or CommonJS by the nearest package.json. */
const declare = () => {
  const types = resolve(cwd, 'dist/types')
  const options = ['--noEmit', 'false', '--emitDeclarationOnly', '--noCheck', '--outDir', `${types}/esm`]
  execFileSync(process.execPath, [locate('typescript/bin/tsc'), ...options], { cwd, stdio: 'inherit' })
  cpSync(`${types}/esm`, `${types}/cjs`, { recursive: true })
  writeFileSync(`${types}/cjs/package.json`, '{ "type": "commonjs" }\n')
}

rmSync(resolve(cwd, 'dist'), { recursive: true, force: true })
for (const [name, file] of Object.entries(entries)) {
  await Promise.all([bundle('esm', '.js', name, file), bundle('cjs', '.cjs', name, file)])
}
declare()
