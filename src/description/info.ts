/** One name or several, spelled in full: `'-v'`, `'--verbose'`, `'+x'`. */
export type Names = string | readonly [string, ...string[]]

/** What any leaf can say about itself. */
export interface LeafInfo {
  /** Its text in help. `%(prog)s`, `%(default)s`, `%(type)s`, `%(choices)s`, `%(metavar)s` and `%%` are replaced. */
  readonly help?: string | undefined
  /** What help calls its value: one name, or one for each value. */
  readonly metavar?: string | ReadonlyArray<string> | undefined
  /** Using it gives a warning. */
  readonly deprecated?: boolean | undefined
  /** The environment variable that can set it. */
  readonly env?: string | undefined
  /** Its key in a config file. Dots lead into nested tables. */
  readonly key?: string | undefined
  /** The next word is its value, even if that looks like an option. */
  readonly allowDash?: boolean | undefined
  /** A value binds only when it is attached: `--color=always`. */
  readonly equalsOnly?: boolean | undefined
  /** A second occurrence is an error. */
  readonly once?: boolean | undefined
}

/** Which part of the help to show. */
export interface HelpView {
  /** `brief` keeps the first paragraph of each text; `usage` is the usage line alone. The default is `full`. */
  readonly show?: 'full' | 'brief' | 'usage' | undefined
  /** The titles of the only groups to show. Arguments outside any group are always shown. */
  readonly groups?: ReadonlyArray<string> | undefined
}

/** What a help option can say about itself. */
export interface HelpInfo extends LeafInfo, HelpView {}

/** What a config-file option can say about itself. */
export interface ConfigFileInfo extends LeafInfo {
  /** The file to read when none is named. It may be missing. */
  readonly default?: string | undefined
  /** Turns the file's text into data, and throws on a syntax error. The default reads JSON. */
  readonly decode?: ((text: string, path: string) => unknown) | undefined
}

/** What a set of subcommands can say about itself. */
export interface SubcommandsInfo {
  readonly help?: string | undefined
  readonly metavar?: string | undefined
  /** The name of the command to run when the line names none. */
  readonly default?: string | undefined
  /** Accepts `tool help remote add`. */
  readonly helpCommand?: boolean | undefined
}

/** How help is laid out. The switches combine freely. */
export interface Layout {
  /** Keeps the lines of the description and the epilog. */
  readonly rawDescription?: boolean | undefined
  /** Keeps the lines of each argument's help. */
  readonly rawHelp?: boolean | undefined
  /** Wraps text, but keeps the blank lines between its paragraphs. */
  readonly paragraphs?: boolean | undefined
  /** Adds each default to its argument's help. */
  readonly showDefaults?: boolean | undefined
  /** Names values after their types. */
  readonly typeMetavars?: boolean | undefined
  /** Shows `-o FILE, --output FILE`, as Python did before 3.13. */
  readonly repeatMetavars?: boolean | undefined
  /** The last column at which help text may start. The default is 24. */
  readonly maxHelpPosition?: number | undefined
}

/** How words that name a file of further arguments are read. */
export interface ArgumentFiles {
  /** Each of these characters marks a file. */
  readonly prefix: string
  /** Turns a line into arguments. By default a line is one argument. */
  readonly split?: ((line: string) => ReadonlyArray<string>) | undefined
}

/** What a command can say about itself. */
export interface CommandInfo {
  readonly description?: string | undefined
  readonly epilog?: string | undefined
  /** Replaces the generated usage line. */
  readonly usage?: string | undefined
  /** Its line in its parent's list of commands. */
  readonly help?: string | undefined
  readonly aliases?: ReadonlyArray<string> | undefined
  /** Leaves it out of its parent's help, hints and completion. */
  readonly hidden?: boolean | undefined
  readonly deprecated?: boolean | undefined
  /** Adds `-h` and `--help`. The default is true. */
  readonly addHelp?: boolean | undefined
  /** Shows help when it is given no arguments. */
  readonly helpOnEmpty?: boolean | undefined
  /** Shows the full help after an error. Subcommands inherit it. */
  readonly helpOnError?: boolean | undefined
  /** The characters that start an option. The default is `'-'`. Subcommands inherit it. */
  readonly prefixChars?: string | undefined
  /** Accepts unique prefixes of long options. The default is true. Subcommands inherit it. */
  readonly allowAbbrev?: boolean | undefined
  /** Subcommands inherit it. */
  readonly argumentFiles?: ArgumentFiles | undefined
  /** Gives each long option a variable: `APP` and `--dry-run` give `APP_DRY_RUN`. Subcommands add their names to it. */
  readonly envPrefix?: string | undefined
  /** Under `'resolve'`, the later of two options takes a name that both have. */
  readonly onConflict?: 'error' | 'resolve' | undefined
  /** Subcommands inherit it. */
  readonly layout?: Layout | undefined
}
