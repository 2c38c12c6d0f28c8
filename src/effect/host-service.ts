// Gives a fiber the host of its run: in its context, where `toEffect` finds it, and as the variables that `Config` reads.

import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { Layer } from 'effect/Layer'
import type { Host } from '../node/system/host.js'
import { nodeHost } from '../node/system/process.js'
import { castTo } from '../support/cast.js'

/** Effect 3 has another name for the function that makes a key. */
const HostService: Context.Key<never, Host> = (Reflect.get(Context, 'Service') ?? Reflect.get(Context, 'GenericTag'))(
  'fp-argparse/Host',
)

/** A fiber that we didn't start has the process's. */
export const currentHost: Effect.Effect<Host> = Effect.map(Effect.serviceOption(HostService), (found) =>
  found._tag === 'Some' ? found.value : nodeHost,
)

/** What Effect 3 has for setting the variables. */
interface Effect3 {
  readonly fromMap: (map: Map<string, string>, options: { readonly pathDelim: string }) => unknown
  readonly setConfigProvider?: (provider: unknown) => Layer<never>
}

export const withHost = async <A, E>(host: Host, bare: Effect.Effect<A, E>): Promise<Effect.Effect<A, E>> => {
  const { env } = host
  const effect = Effect.provideService(bare, HostService, host)
  if (env === process.env) return effect
  const [Providers, Layers] = await Promise.all([import('effect/ConfigProvider'), import('effect/Layer')])
  const set = Object.entries(env).flatMap(([name, value]) => (value === undefined ? [] : [[name, value] as const]))
  const { setConfigProvider, fromMap } = castTo<Effect3>({ ...Providers, ...Layers })
  if (setConfigProvider) return Effect.provide(effect, setConfigProvider(fromMap(new Map(set), { pathDelim: '_' })))
  return Effect.provideService(effect, Providers.ConfigProvider, Providers.fromEnv({ env: Object.fromEntries(set) }))
}
