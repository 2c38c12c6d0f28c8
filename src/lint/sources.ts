// Variables and config keys that set more than their author meant, or that nobody can set.

import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { isSecret } from '../outline/secrecy.js'
import { fileVariableOf, keysOf, variablesOf } from '../outline/setting-names.js'
import type { Leaf } from '../outline/shape.js'
import { groupBy } from '../support/collections.js'
import { quote } from '../text/escape-terminal.js'
import { type Advice, adviceOf } from './advice.js'

/** A leaf, and one variable or key that sets it. */
interface SettableBy {
  readonly leaf: Leaf
  readonly outline: Outline
  readonly source: string
}

type Field = 'env' | 'key'

const titleOfLeaf = ({ leaf, outline }: SettableBy): string =>
  quote([...outline.path.slice(1), labelOf(leaf)].join(' '))

const settablesIn = (outlines: ReadonlyArray<Outline>, field: Field): ReadonlyArray<SettableBy> =>
  outlines.flatMap((outline) =>
    outline.leaves.flatMap((leaf) => {
      const keys = keysOf(leaf, outline).map((key) => [...outline.path.slice(1), key].join('.'))
      const sources = field === 'key' ? keys : variablesOf(leaf, outline)
      return sources.map((source) => ({ leaf, outline, source }))
    }),
  )

const isWritten = ({ leaf }: SettableBy, field: Field): boolean => leaf.node.info[field] !== undefined

/** Whether two commands share a prefix because their author gave it to both, rather than by the names that they have. */
const sharePrefix = (a: Outline, b: Outline): boolean =>
  a.envPrefix === b.envPrefix && (a.command.info.envPrefix ?? b.command.info.envPrefix) !== undefined

const namesFile = ({ leaf, outline, source }: SettableBy): boolean => source === fileVariableOf(leaf, outline)

/** A source is shared on purpose if it was written out for both, or if they are one option in two places. */
const isMeant = (a: SettableBy, b: SettableBy, field: Field): boolean => {
  if (namesFile(a) !== namesFile(b)) return false
  const haveOneName = a.leaf.names.some((name) => b.leaf.names.includes(name))
  const written = [a, b].filter((use) => isWritten(use, field)).length
  return (
    written === 2 || (haveOneName && (written === 1 || a.outline === b.outline || sharePrefix(a.outline, b.outline)))
  )
}

const sharedSources = (uses: ReadonlyArray<SettableBy>, field: Field): ReadonlyArray<Advice> => {
  const [kind, noun] =
    field === 'env' ? (['SharedVariable', 'variable'] as const) : (['SharedKey', 'config key'] as const)
  // Two options that share one spelling of a key share the others too.
  const advised = new Set<Leaf>()
  return [...groupBy(uses, ({ source }) => source).values()].flatMap((group) =>
    group.flatMap((use, index) => {
      const earlier = group.slice(0, index).find((other) => !isMeant(other, use, field))
      if (earlier === undefined || advised.has(use.leaf)) return []
      advised.add(use.leaf)
      const message = `the ${noun} ${quote(use.source)} sets both ${titleOfLeaf(earlier)} and ${titleOfLeaf(use)}; give one of them its own ${field}, or ${field}: false`
      return [adviceOf(kind, use.outline, use.source, message)]
    }),
  )
}

const badVariable = (use: SettableBy): ReadonlyArray<Advice> => {
  const { source, outline } = use
  const plain = source.replace(/[$%{}\s]|=.*/g, '')
  const message = `the variable of ${titleOfLeaf(use)} is called ${quote(source)}, which a shell can't set; call it ${quote(plain)}`
  return plain === source || !isWritten(use, 'env') || namesFile(use)
    ? []
    : [adviceOf('BadVariable', outline, source, message)]
}

const exposedSecrets = (uses: ReadonlyArray<SettableBy>): ReadonlyArray<Advice> => {
  const secrets = new Set(uses.filter(({ leaf }) => isSecret(leaf)).map(({ source }) => source))
  return uses
    .filter(({ leaf, source }) => secrets.has(source) && !isSecret(leaf))
    .map((use) => {
      const message = `${titleOfLeaf(use)} may show ${quote(use.source)}, which is a secret elsewhere; give it secret: true`
      return adviceOf('ExposedSecret', use.outline, labelOf(use.leaf), message)
    })
}

const unusedFromFile = (outline: Outline): ReadonlyArray<Advice> =>
  outline.leaves
    .filter((leaf) => leaf.node.info.fromFile && fileVariableOf(leaf, outline) === undefined)
    .map(labelOf)
    .map((name) => {
      const message = `${quote(name)} has fromFile, but no variable to put _FILE after; give it an env, or its command an envPrefix`
      return adviceOf('UnusedFromFile', outline, name, message)
    })

export const adviceOnSources = (outlines: ReadonlyArray<Outline>): ReadonlyArray<Advice> => {
  const variables = settablesIn(outlines, 'env')
  return [
    ...sharedSources(variables, 'env'),
    ...sharedSources(settablesIn(outlines, 'key'), 'key'),
    ...variables.flatMap(badVariable),
    ...exposedSecrets(variables),
    ...outlines.flatMap(unusedFromFile),
  ]
}
