// Lays out a command's usage line and help, in either look. Help is kept as structure, in `sections.ts` and
// `usage.ts`, until the last step, so that manuals can set the same structure in their own markup.
export { defaultOf, defaultUsesOf, hasSecretDefault } from './defaults.js'
export { formatHelp, formatUsage, helpOf } from './format.js'
export { helpTextOf } from './help-text.js'
export { commandMetavarOf, metavarOf, typeNameFor } from './metavars.js'
export { pointerToHelp } from './pointers.js'
export { requestedText } from './requested.js'
export { textOfRow } from './rows.js'
export { examplesOf, sectionsOf } from './sections.js'
export { isShown } from './synopsis.js'
export { expand, expandProse } from './template.js'
export { progOf, usageOf } from './usage.js'
export { configReaderOf, fullKeyOf } from './config-keys.js'
