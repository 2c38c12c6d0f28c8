// The one writer of command lines, for data, prompts and generated lines. It is given intents, which say what each leaf is
// to get. Its law: the line that it writes parses back to those intents, or it says which of them are lost.
export { type Intent, intentOf, intentsIn, isValued, lacking, saidAsFalse, type Valued, valuedIn } from './intents.js'
export { withPathsResolved } from './resolved-paths.js'
export { falseTokenFor, fullNameOf, tokensFor } from './tokens.js'
export { type Written, writeArgv } from './write.js'
