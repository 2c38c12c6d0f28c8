// Counts what is on the shelves, as an Effect program. Its handlers need two services, which are provided here, once.
import { Layer } from 'effect'
import { mainEffect } from 'fp-argparse/effect'
import { runStock, stock } from './stock/command.js'
import { journalAt, shelvesAt } from './stock/files.js'

await mainEffect(stock, (action) => {
  const { file } = action.globals
  return runStock(action, Layer.merge(shelvesAt(file), journalAt(`${file}.log`)))
})
