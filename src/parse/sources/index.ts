// Turns environment variables, and what a config says, into occurrences like those of the command line.
export { flagContent, occurrenceOf, settingFrom, valuesContent } from './content.js'
export { oppositeOf } from './opposite-flags.js'
export { settingsOf } from './settings.js'
export { variableCalled } from './variables.js'
