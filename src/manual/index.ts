// The `fp-argparse/manual` entry: a description as a reference page.
export { formatMan, type ManInfo } from './man.js'
export { formatMarkdown } from './markdown.js'
export type { ManualMessages, ManualWording } from './pages.js'
