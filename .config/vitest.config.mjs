import { resolve } from 'node:path'

const root = resolve(import.meta.dirname, '..')
const source = (entry) => resolve(root, 'src', entry, 'index.ts')

export default {
  root,
  resolve: {
    // Tests import the package by its name, as users do, and get the source. Those that start a process get the build.
    alias: [
      { find: /^fp-argparse$/, replacement: source('') },
      { find: 'fp-argparse/Value', replacement: source('value') },
      { find: /^fp-argparse\/([\w-]+)$/, replacement: source('$1') },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['src/**'],
      reporter: ['text'],
      skipFull: true,
      reportsDirectory: 'node_modules/.cache/coverage',
    },
  },
}
