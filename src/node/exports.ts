// What `fp-argparse/node` and `fp-argparse/cli` both export.

export type { ErrorOf, ResultOf, Runnable, ServicesOf } from './actions/action-types.js'
export { type Action, type Handler, handle, lazily, type Program } from './actions/actions.js'
export { type DispatchInfo, dispatch } from './actions/dispatch.js'
export {
  type EarlyExit,
  type Exit,
  exit,
  type Failure,
  type FileFailure,
  failure,
  type UsageError,
  usageError,
} from './exits/exits.js'
export {
  type Encoding,
  type InputFile,
  inputFile,
  type OutputFile,
  outputFile,
  stdin,
  stdout,
} from './files/file-values.js'
export { type Input, type Output, readBytes, readText, withInput, withOutput, write } from './files/io.js'
export type { MainOptions, RunOptions } from './options.js'
export { main, mainTaskEither, run, toReaderTaskEither } from './programs.js'
export { programName } from './system/arguments.js'
export type { Host, OpenInput, OpenOutput, Stream } from './system/host.js'
export { nodeHost } from './system/process.js'
