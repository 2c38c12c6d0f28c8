// Has Effect's `Config` read a host's variables, such as those of a test.

import * as Effect from 'effect/Effect'
import type { Layer } from 'effect/Layer'
import type { Host } from '../node/system/host.js'
import { castTo } from '../support/cast.js'

/** What Effect 3 has for this. */
interface Effect3 {
  readonly fromMap: (map: Map<string, string>, options: { readonly pathDelim: string }) => unknown
  readonly setConfigProvider?: (provider: unknown) => Layer<never>
}

export const withVariablesOf = async <A, E>(
  { env }: Host,
  effect: Effect.Effect<A, E>,
): Promise<Effect.Effect<A, E>> => {
  if (env === process.env) return effect
  const [Providers, Layers] = await Promise.all([import('effect/ConfigProvider'), import('effect/Layer')])
  const set = Object.entries(env).flatMap(([name, value]) => (value === undefined ? [] : [[name, value] as const]))
  const { setConfigProvider, fromMap } = castTo<Effect3>({ ...Providers, ...Layers })
  if (setConfigProvider) return Effect.provide(effect, setConfigProvider(fromMap(new Map(set), { pathDelim: '_' })))
  return Effect.provideService(effect, Providers.ConfigProvider, Providers.fromEnv({ env: Object.fromEntries(set) }))
}
