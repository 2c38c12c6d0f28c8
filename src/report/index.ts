// Turns stops, errors and warnings into the sentences and hints that a program prints.
export { framed } from './frames.js'
export { formatFailure, formatProblem, formatWarning, formatWarnings, render } from './render.js'
