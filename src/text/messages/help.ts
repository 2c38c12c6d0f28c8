import type { Of } from './sentence.js'

/** The fixed words of help. */
export interface HelpMessages {
  readonly usage: string
  readonly heading: Of<[title: string]>
  readonly positionals: string
  readonly options: string
  readonly helpOption: string
  readonly versionOption: string
  readonly helpCommand: string
  readonly defaultIs: Of<[value: string]>
  readonly noDefault: string
  readonly variableIs: Of<[variable: string]>
  /** The title of the section for what only a variable or a config file can give. */
  readonly settings?: string
  /** The title of the section for a command's examples. */
  readonly examples?: string
  /** Follows the help of a setting that is listed by its variable. */
  readonly configKeyIs?: Of<[key: string]>
  /** Follows the help of a setting that is listed by its key. */
  readonly isConfigKey?: string
  /** Follows the help of a `configFile` that has a `search`, whose fields these are. */
  readonly searchIs?: Of<[names: ReadonlyArray<string>, up: boolean, user: string | undefined]>
  /** Follows the help of what is deprecated with advice. */
  readonly deprecationIs?: Of<[advice: string]>
}

export const searchedPlaces = (names: ReadonlyArray<string>, up: boolean, user: string | undefined): string => {
  const inProject = names.length > 0 && `${names.join(' or ')} in this folder${up ? ' or above' : ''}`
  const ofUser = user !== undefined && `${user} in your settings folder, such as ~/.config`
  return `looks for ${[inProject, ofUser].filter(Boolean).join(', and ')}`
}

export const helpMessages: Required<HelpMessages> = {
  usage: 'usage: ',
  heading: (title) => `${title}:`,
  positionals: 'positional arguments',
  options: 'options',
  helpOption: 'show this help message and exit',
  versionOption: "show program's version number and exit",
  helpCommand: 'show help for a command',
  defaultIs: (value) => `(default: ${value})`,
  noDefault: 'none',
  variableIs: (variable) => `(env: ${variable})`,
  settings: 'settings',
  examples: 'examples',
  configKeyIs: (key) => `(key: ${key})`,
  isConfigKey: '(config key)',
  searchIs: (names, up, user) => `(${searchedPlaces(names, up, user)})`,
  deprecationIs: (advice) => `(deprecated: ${advice})`,
}
