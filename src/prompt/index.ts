// The `fp-argparse/prompt` entry: asks for what a command line lacks. Answers become words on the line, and the one parser
// reads them. Only `terminal-streams.ts` touches the process.
export { type Answered, askForMissing, type Interrupted } from './ask-for-missing.js'
export type { Ask, Question, Reply, Terminal } from './questions.js'
export { promptForMissing } from './terminal.js'
