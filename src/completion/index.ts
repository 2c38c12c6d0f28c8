// The `fp-argparse/completion` entry: what may come next on a command line, and how a shell gets to ask.
export { answerShell } from './answer.js'
export { type Completion, complete } from './complete.js'
export { completionScript, type Shell } from './scripts.js'
