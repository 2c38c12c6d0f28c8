// The `fp-argparse/manual` entry: a description as man pages, or as a page of Markdown.
export { formatMan, formatManPages, type ManInfo } from './man.js'
export { formatMarkdown } from './markdown.js'
export type { ManualMessages, ManualWording } from './messages.js'
