// What a program pays at its start if it also imports `pipe` from fp-ts.
import 'fp-ts/lib/function.js'

export { usual } from './fp-argparse.mjs'
