import type { Action, Program } from '../node/actions/actions.js'
import { runAction } from '../node/actions/results.js'
import type { RunOptions } from '../node/options.js'
import { runSession } from '../node/run.js'
import { sessionOf } from '../node/session.js'
import { capturing } from '../node/system/capture.js'
import type { Style } from '../text/style.js'
import { fakeHost, type HostWorld } from './fake-host.js'
import type { Invocation } from './invoke.js'
import type { CommandLine } from './world.js'

/**
 * Runs a command that was made with `handle` or `dispatch`, handler and all, in a made-up world. It gives what `invoke`
 * gives, with the handler's exit code and its output, whether that went through the host, `console` or `process.stdout`.
 * `files` has what it wrote through the host.
 *
 * @example
 * import { failure, handle } from 'fp-argparse/cli'
 * import { invokeAction } from 'fp-argparse/testing'
 *
 * const half = handle(P.command('half', P.argument('n', V.int)), (n) => (n % 2 ? failure('odd', 3) : console.log(n / 2)))
 * const [even, odd] = [await invokeAction(half, '8'), await invokeAction(half, '7')]
 * even.stdout // => '4\n'
 * odd.stderr // => 'half: error: odd\n'
 * odd.exitCode // => 3
 */
export const invokeAction = async <Needs>(
  command: Program<Needs>,
  line: CommandLine = [],
  world: HostWorld & Style & Pick<RunOptions, 'trace' | 'render' | 'renderFailure'> = {},
): Promise<Invocation<Action<Needs>> & { readonly files: Readonly<Record<string, string>> }> => {
  const host = fakeHost(line, world)
  const { trace, render, renderFailure } = world
  const session = sessionOf(command, host, { trace, render, renderFailure, style: world })
  let value: Action<Needs> | undefined
  const [result, codeSet] = await capturing(host, () =>
    runSession(session, (action: Action<Needs>) => {
      value = action
      return runAction(action, host)
    }),
  )
  return { value, ...host.written(), exitCode: result._tag === 'Left' ? result.left.exitCode : codeSet }
}
