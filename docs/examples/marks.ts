// Keeps bookmarks, as a ReaderTaskEither program. Its handlers need two services, which are provided here, once.
import { main } from 'fp-argparse/cli'
import { marks, runMarks } from './marks/command.js'
import { storeAt } from './marks/store.js'

await main(marks, (action) => runMarks(action, { store: storeAt(action.globals.file), now: () => new Date() }))
