// Turns a request for help or the version into what a run prints. Unlike `printer.ts`, it loads no code for errors.

import { requestedText } from '../help/index.js'
import type { Help, Version } from '../outcome/stop.js'
import type { Rendered } from '../report/render.js'
import type { Session } from './session.js'
import { styleFor } from './style.js'

export const renderRequest = (session: Session, stop: Help | Version): Rendered | PromiseLike<Rendered> => {
  const { options } = session
  const rendered = { stdout: requestedText(stop, styleFor(session, 'stdout')), stderr: '', exitCode: 0 }
  return options.render ? options.render(stop, rendered) : rendered
}
