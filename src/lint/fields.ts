// Fields of an info record that nothing reads. TypeScript refuses them in a literal, but JavaScript lets them pass.

import type {
  ArgumentFiles,
  CommandInfo,
  ConfigFileInfo,
  ConfigSearch,
  HelpInfo,
  Layout,
  LeafInfo,
  RestInfo,
  SubcommandsInfo,
  VersionInfo,
} from '../description/info.js'
import type { LeafNode } from '../description/tree.js'
import { labelOf } from '../outline/naming.js'
import type { Outline } from '../outline/outline.js'
import { nearest } from '../support/nearest.js'
import { quote } from '../text/escape-terminal.js'
import { type Advice, adviceOf } from './advice.js'

/** Every field of a type, so that the compiler keeps these tables whole. */
type Fields<Info> = Readonly<Record<keyof Info, 0>>

const LEAF: Fields<LeafInfo> = {
  help: 0,
  metavar: 0,
  deprecated: 0,
  env: 0,
  fromFile: 0,
  key: 0,
  allowDash: 0,
  equalsOnly: 0,
  once: 0,
  greedy: 0,
  secret: 0,
}

const FURTHER: { readonly [Tag in LeafNode['_tag']]?: object } = {
  Rest: { afterDashes: 0 } satisfies Fields<Omit<RestInfo, keyof LeafInfo>>,
  Version: { raw: 0 } satisfies Fields<Omit<VersionInfo, keyof LeafInfo>>,
  Help: { show: 0, hidden: 0, groups: 0 } satisfies Fields<Omit<HelpInfo, keyof LeafInfo>>,
  ConfigFile: { default: 0, search: 0, unknownKeys: 0, decode: 0 } satisfies Fields<
    Omit<ConfigFileInfo, keyof LeafInfo>
  >,
  Subcommands: { default: 0, helpCommand: 0 } satisfies Fields<Omit<SubcommandsInfo, keyof LeafInfo>>,
}

const SEARCH: Fields<ConfigSearch> = { names: 0, up: 0, user: 0 }

const COMMAND: Fields<CommandInfo> = {
  description: 0,
  epilog: 0,
  usage: 0,
  examples: 0,
  help: 0,
  section: 0,
  aliases: 0,
  hidden: 0,
  deprecated: 0,
  addHelp: 0,
  helpOnEmpty: 0,
  helpOnError: 0,
  prefixChars: 0,
  valueSeparator: 0,
  allowAbbrev: 0,
  flagValues: 0,
  argumentFiles: 0,
  envPrefix: 0,
  onConflict: 0,
  layout: 0,
}

const LAYOUT: Fields<Layout> = {
  modern: 0,
  rawDescription: 0,
  rawHelp: 0,
  paragraphs: 0,
  wrapLines: 0,
  breakOnHyphens: 0,
  showDefaults: 0,
  typeMetavars: 0,
  repeatMetavars: 0,
  maxHelpPosition: 0,
}

const ARGUMENT_FILES: Fields<ArgumentFiles> = { prefix: 0, split: 0, syntax: 0 }

/** What other libraries call a field, and how it is said here. */
const MENDS: ReadonlyArray<readonly [RegExp, string]> = [
  [/^(description|describe|desc|brief|summary)$/, "call it 'help'"],
  [/^default(Value)?$/, 'use withDefault'],
  [/^(required|optional|demandOption)$/, 'an option is required until optional or withDefault relaxes it'],
  [/^(alias(es)?|short|long)$/, "give an option all its names in an array, and a command its 'aliases'"],
  [/^(type|choices|coerce|parse)$/, 'use a reader, such as V.int or V.choice'],
  [/^(nargs|multiple|variadic|array)$/, 'use many, or a reader such as V.oneOrMore'],
  [/^(hidden|group|inherited)$/, 'use the function of that name'],
  [/^version$/, 'add a version option to its parser'],
  [/^(action|handler|run)$/, 'use handle for a command, and flag, count or many for an option'],
]

const mendForField = (field: string, known: ReadonlyArray<string>): string => {
  const guess = nearest(field, known)
  return MENDS.find(([names]) => names.test(field))?.[1] ?? (guess ? `call it ${quote(guess)}` : 'remove it')
}

const unknownFields = (info: unknown, fields: object, name: string, outline: Outline): ReadonlyArray<Advice> => {
  const advise = (message: string): Advice => adviceOf('UnknownField', outline, name, message)
  if (typeof info !== 'object' || info === null) {
    return [
      advise(
        `${quote(name)} ignores the ${typeof info} in place of its record; write { help: ... }, or use withDefault`,
      ),
    ]
  }
  const known = Object.keys(fields)
  return Object.keys(info)
    .filter((field) => !known.includes(field))
    .map((field) => advise(`${quote(name)} ignores the field ${quote(field)}; ${mendForField(field, known)}`))
}

const PLACEHOLDERS = ['prog', 'default', 'const', 'type', 'choices', 'metavar']

const unknownPlaceholders = (help: unknown, name: string, outline: Outline): ReadonlyArray<Advice> =>
  Array.from(String(help).matchAll(/%(?:%|\((\w+)\)[sdr])/g)).flatMap(([whole, placeholder]) => {
    if (placeholder === undefined || PLACEHOLDERS.includes(placeholder)) return []
    const guess = nearest(placeholder, PLACEHOLDERS)
    const mend = guess ? `write %(${guess})s` : `use one of ${PLACEHOLDERS.join(', ')}, or write %% for a percent sign`
    return [
      adviceOf('UnknownPlaceholder', outline, name, `the help of ${quote(name)} shows ${whole} as it stands; ${mend}`),
    ]
  })

const adviceOnArgumentFiles = (outline: Outline): ReadonlyArray<Advice> => {
  const { name, info } = outline.command
  const { split, syntax } = info.argumentFiles ?? {}
  const ignores = (what: string): ReadonlyArray<Advice> => [
    adviceOf('UnknownField', outline, name, `${quote(name)} ignores ${what}`),
  ]
  if (syntax === 'shell')
    return split ? ignores("the field 'split', since its syntax is 'shell'; remove one of them") : []
  return syntax === undefined ? [] : ignores(`the syntax ${quote(String(syntax))}; write 'shell', or remove it`)
}

export const adviceOnFields = (outline: Outline): ReadonlyArray<Advice> => {
  const { name, info } = outline.command
  return [
    ...unknownFields(info, COMMAND, name, outline),
    ...unknownFields(info.layout ?? {}, LAYOUT, name, outline),
    ...unknownFields(info.argumentFiles ?? {}, ARGUMENT_FILES, name, outline),
    ...adviceOnArgumentFiles(outline),
    ...outline.leaves.flatMap((leaf) => [
      ...unknownFields(leaf.node.info, { ...LEAF, ...FURTHER[leaf.node._tag] }, labelOf(leaf), outline),
      ...unknownFields(
        (leaf.node._tag === 'ConfigFile' && leaf.node.info.search) || {},
        SEARCH,
        labelOf(leaf),
        outline,
      ),
      ...unknownPlaceholders(leaf.node.info.help, labelOf(leaf), outline),
    ]),
  ]
}
