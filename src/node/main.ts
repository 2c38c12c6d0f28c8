// A run as the process's program: it sets the exit code, and answers for what the handler does to the process by itself.

import type { Command } from '../description/command.js'
import { REQUEST } from '../support/completion-triggers.js'
import type { MainOptions } from './options.js'
import { runSession, type Work } from './run.js'
import { sessionOf } from './session.js'
import { answerMuted } from './system/mute.js'
import { nodeHost } from './system/process.js'
import { watchOutput } from './system/watch-output.js'
import { beginMain, endMain } from './system/watch-process.js'

export const start = async <A>(command: Command<A>, work: Work<A>, options: MainOptions = {}): Promise<void> => {
  const { host = nodeHost } = options
  const session = sessionOf(command, host, options)
  if (options.completion !== undefined && host.argv[0] === REQUEST && host.stdout === nodeHost.stdout) {
    return answerMuted(session.host, async (muted) => {
      const result = await runSession({ ...session, host: muted }, work)
      return result._tag === 'Left' ? result.left.exitCode : 0
    })
  }

  beginMain()
  const watchedWork: Work<A> = async (value, given) => {
    await watchOutput()
    return work(value, given)
  }
  const result = await runSession(session, watchedWork, true)
  endMain(result._tag === 'Left' ? result.left : undefined, host.stderr !== nodeHost.stderr)
}
