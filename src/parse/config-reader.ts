// What a program loads late for a line that has a config.
export { configOf } from './config/index.js'
