// What a manual says about each command that is not hidden, before it is set in any markup.

import type { Command } from '../description/command.js'
import type { Example, Layout } from '../description/info.js'
import { examplesOf, expand, expandProse, helpTextOf, isShown, progOf, sectionsOf, usageOf } from '../help/index.js'
import type { Row, View } from '../help/rows.js'
import type { Section } from '../help/sections.js'
import { labelOf } from '../outline/naming.js'
import { type Outline, outlineOf, visibleCommands } from '../outline/outline.js'
import { fileVariableOf, variableOf } from '../outline/setting-names.js'
import { type ResolvedStyle, resolveStyle } from '../text/style.js'
import { type ManualWording, manualMessagesOf } from './messages.js'

/** This command and all that help may mention below it, parents first. */
export const visibleTree = (outline: Outline): ReadonlyArray<Outline> => [
  outline,
  ...visibleCommands(outline).flatMap((command) => visibleTree(outlineOf(command, outline))),
]

export interface Page {
  /** The names of the commands that lead to it. */
  readonly title: string
  readonly isRoot: boolean
  readonly summary: string
  /** The usage line in its parts, or the author's own as one text, or `false` for none. */
  readonly usage: { readonly prog: string; readonly parts: ReadonlyArray<string> } | string | false
  readonly aliases: string
  readonly description: string
  readonly sections: ReadonlyArray<Section>
  readonly examplesTitle: string
  readonly examples: ReadonlyArray<Example>
  readonly epilog: string
  readonly variables: ReadonlyArray<Row>
  readonly layout: Layout
}

const usageOnPage = (outline: Outline, style: ResolvedStyle): Page['usage'] => {
  const { usage } = outline.command.info
  if (usage !== undefined) return usage === false ? false : expand(usage, { prog: () => progOf(outline) })
  const { prog, parts, lastParts } = usageOf(outline, style)
  return { prog, parts: parts.concat(lastParts) }
}

export const pageOf = (outline: Outline, wording: ManualWording | undefined, view: View = {}): Page => {
  const style = resolveStyle({ messages: wording })
  const messages = manualMessagesOf(wording)
  const { help = '', description = '', epilog = '', aliases = [], flagValues } = outline.command.info
  const prog = progOf(outline)
  const title = outline.path.join(' ')
  const summary = expand(help, { prog: () => prog })
  const variables = outline.leaves.filter(isShown).flatMap((leaf) => {
    const term = variableOf(leaf, outline)
    if (term === undefined) return []
    const meaning =
      leaf.node._tag === 'Setting'
        ? helpTextOf(leaf, outline, prog, style) || messages.variableIsReadBy(title)
        : messages.variableSets(labelOf(leaf), title)
    const forFile = fileVariableOf(leaf, outline)
    const row = { term, help: meaning, below: [] }
    return forFile === undefined ? [row] : [row, { term: forFile, help: messages.variableNamesFile(term), below: [] }]
  })
  // A reference has room for every default and every choice.
  const withDefaults = { ...outline, layout: { ...outline.layout, showDefaults: true } }
  return {
    title,
    isRoot: outline.parent === undefined,
    summary,
    usage: usageOnPage(outline, style),
    aliases: aliases.length > 0 && outline.parent ? messages.aliasesAre(aliases) : '',
    description: expandProse(description, prog) || summary,
    sections: sectionsOf(withDefaults, style, { ...view, allChoices: true }),
    examplesTitle: style.messages.examples,
    examples: examplesOf(outline, prog),
    epilog: [flagValues && messages.flagsTakeValues, expandProse(epilog, prog)].filter(Boolean).join('\n\n'),
    variables,
    layout: outline.layout,
  }
}

/** The command's own page, and then one for each command below it. */
export const pagesOf = (
  command: Command<unknown>,
  wording: ManualWording | undefined,
  view: View = {},
): readonly [Page, ...Page[]] => {
  const root = outlineOf(command)
  const below = visibleTree(root).slice(1)
  return [pageOf(root, wording, view), ...below.map((outline) => pageOf(outline, wording, view))]
}
