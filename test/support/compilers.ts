// The oldest, the usual and the newest TypeScript, each given files that import the built package as a user's do.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import typescript59 from 'typescript'
import typescript54 from 'typescript54'
import { folderWith, node, root } from './programs.js'

const OPTIONS = {
  strict: true,
  exactOptionalPropertyTypes: true,
  target: 'ES2022',
  lib: ['ES2023'],
  module: 'NodeNext',
  types: ['node'],
  declaration: true,
  emitDeclarationOnly: true,
  outDir: 'out',
  skipLibCheck: false,
}

/** A project with these files and a copy of the package. `effect` is the name under which its Effect is installed here. */
export const projectWith = (files: Record<string, string>, { effect = 'effect', options = {} } = {}) => {
  const folder = folderWith({ ...files, 'package.json': '{ "type": "module" }' })
  for (const part of ['package.json', 'dist'])
    cpSync(join(root, part), join(folder, 'node_modules/fp-argparse', part), { recursive: true })
  mkdirSync(join(folder, 'node_modules/@types'))
  const links = { effect, 'fp-ts': 'fp-ts', 'fast-check': 'fast-check', '@types/node': '@types/node' }
  for (const [name, installed] of Object.entries(links))
    symlinkSync(join(root, 'node_modules', installed), join(folder, 'node_modules', name), 'junction')
  const config = { compilerOptions: { ...OPTIONS, ...options }, files: Object.keys(files) }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
  return folder
}

/** The user's files and ours are checked, and not those of the libraries that are linked from outside the project. */
const isInside = (path: string) => !path.startsWith('..')

const byApi = (ts) => async (folder: string) => {
  const { config } = ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile)
  const { fileNames, options } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    folder,
    {},
    join(folder, 'tsconfig.json'),
  )
  const program = ts.createProgram(fileNames, options)
  return program.getSourceFiles().flatMap((source) => {
    const file = relative(folder, source.fileName)
    if (!isInside(file)) return []
    const found = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
      ...program.getDeclarationDiagnostics(source),
    ]
    return found.map(({ messageText }) => ({ file, text: ts.flattenDiagnosticMessageText(messageText, '\n') }))
  })
}

const byCommand = async (cwd: string) => {
  const { stdout, stderr } = await node(join(root, 'node_modules/typescript7/bin/tsc'), ['--pretty', 'false'], { cwd })
  return `${stdout}${stderr}`
    .split(/^(?=\S)/m)
    .filter(Boolean)
    .map((error) => ({ file: error.replace(/\(\d+,\d+\): .*/s, ''), text: error }))
    .filter(({ file }) => isInside(file))
}

/** Each gives a project's errors, as `{ file, text }`. */
export const COMPILERS = { '5.4': byApi(typescript54), '5.9': byApi(typescript59), '7': byCommand }
