// Keeps the host of a run in its fiber's context, where `toEffect` finds it.

import * as Context from 'effect/Context'
import * as Effect from 'effect/Effect'
import type { Host } from '../node/system/host.js'
import { nodeHost } from '../node/system/process.js'

/** Effect 3 has another name for the function that makes a key. */
const HostService: Context.Key<never, Host> = (Reflect.get(Context, 'Service') ?? Reflect.get(Context, 'GenericTag'))(
  'fp-argparse/Host',
)

export const withHost = <A, E>(host: Host, effect: Effect.Effect<A, E>): Effect.Effect<A, E> =>
  Effect.provideService(effect, HostService, host)

/** A fiber that we didn't start has the process's. */
export const currentHost: Effect.Effect<Host> = Effect.map(Effect.serviceOption(HostService), (found) =>
  found._tag === 'Some' ? found.value : nodeHost,
)
