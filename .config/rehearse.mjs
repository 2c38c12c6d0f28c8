// Finds the functions of the built package that every program calls, by running a plain one under V8's coverage.
import { Session } from 'node:inspector/promises'
import { pathToFileURL } from 'node:url'

const plainProgram = (P, V) => {
  const options = P.struct({
    verbose: P.flag(['-v', '--verbose']),
    jobs: P.withDefault(1)(P.option('--jobs', V.int)),
    mode: P.withDefault('fast')(P.option('--mode', V.choice(['fast', 'safe']))),
    tags: P.many(P.option('--tag', V.string)),
    files: P.many(P.argument('file', V.string)),
  })
  return P.parse(P.command('tool', options))(['-v', '--jobs', '2', '--mode=safe', '--tag', 'x', 'a.txt'])
}

/** For the main entry's file and for `Value`'s, the offsets at which those functions start. */
export const rehearse = async (...files) => {
  const urls = files.map((file) => pathToFileURL(file).href)
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.startPreciseCoverage', { callCount: true })
  const outcome = plainProgram(...(await Promise.all(urls.map((url) => import(url)))))
  const { result } = await session.post('Profiler.takePreciseCoverage')
  session.disconnect()
  if (outcome._tag !== 'Right') throw new Error(`the rehearsal failed: ${JSON.stringify(outcome)}`)
  const calledIn = ({ functions }) =>
    functions.flatMap(({ ranges: [whole] }) => (whole.count ? [whole.startOffset] : []))
  return new Map(
    files.map((file, index) => [file, new Set(result.filter(({ url }) => url === urls[index]).flatMap(calledIn))]),
  )
}
