// Whether a leaf is a secret. Every interpreter asks here, so none can show what another hides.

import type { Leaf } from './shape.js'

export const isSecret = ({ node, notes }: Leaf): boolean => node.info.secret === true || notes.sharesSecretName

/** A name that is a secret's in one branch of a choice is one in all, since a faulty line may be meant for any of them. */
export const spreadSecrecy = (leaves: ReadonlyArray<Leaf>): void => {
  const secrets = leaves.filter(isSecret)
  for (const { names } of secrets) {
    for (const leaf of leaves) {
      if (isSecret(leaf) || !leaf.names.some((name) => names.includes(name))) continue
      secrets.push(Object.assign(leaf, { notes: { ...leaf.notes, sharesSecretName: true } }))
    }
  }
}
