/**
 * An option's name, or several. Each is spelled in full, with its dashes: `'-v'`, `'--verbose'`, `'+x'`.
 *
 * @example
 * const names: P.Names = ['-v', '--verbose']
 * P.parse(P.command('tool', P.flag(names)))(['--verbose']) // => E.right(true)
 */
export type Names = string | readonly [string, ...string[]]

/**
 * The last argument of `option`, `argument`, `flag` and the other leaves: its help, its other sources, and how it is
 * read.
 *
 * @example
 * const info: P.LeafInfo = { help: 'the port to listen on', metavar: 'N', env: 'PORT' }
 * P.parse(P.command('serve', P.option('--port', V.int, info)), { env: { PORT: '80' } })([]) // => E.right(80)
 */
export interface LeafInfo {
  /**
   * Its text in help. `%(prog)s`, `%(default)s`, `%(const)s`, `%(type)s`, `%(choices)s`, `%(metavar)s` and `%%` are
   * replaced. A field may have Python's flags, width and precision, and any of its letters: `%r` and `%a` quote a string, and
   * `%d`, `%x`, `%f` and their kin convert a number. A value that doesn't suit the letter is shown as by `%s`. With no
   * default, `%(default)s` is `false` for a flag and `0` for a count. A secret's default, constant and choices are `***`.
   */
  readonly help?: string | undefined
  /** What help calls its value: one name, or one for each value. */
  readonly metavar?: string | ReadonlyArray<string> | undefined
  /** Using it gives a warning. A string is advice for that warning, such as `'use --output'`. */
  readonly deprecated?: boolean | string | undefined
  /** The environment variable that can set it. With `false`, the command's `envPrefix` gives it none. */
  readonly env?: string | false | undefined
  /**
   * For its variable `X`, `X_FILE` may name a file that holds the value, as Docker's secrets do. One last line break is
   * dropped, and an empty file is an empty value. Setting both is an error.
   */
  readonly fromFile?: boolean | undefined
  /** Its key in a config file. Dots lead into nested tables. With `false`, no config file can set it. */
  readonly key?: string | false | undefined
  /** The next word is its value, even if that looks like an option. */
  readonly allowDash?: boolean | undefined
  /** A value binds only when it is attached: `--color=always`. */
  readonly equalsOnly?: boolean | undefined
  /** Giving it a second time is an error, or with `'warn'` a warning. */
  readonly once?: boolean | 'warn' | undefined
  /**
   * With `false`, an option that takes a variable number of values stops at a subcommand's name, and leaves required
   * positionals their words. The default is true, as in argparse.
   */
  readonly greedy?: boolean | undefined
  /** Its value is never shown: not in an error, a hint, a warning, help, `describe` or a `Stop`. A prompt masks it. */
  readonly secret?: boolean | undefined
}

/**
 * The last argument of `rest`.
 *
 * @example
 * const info: P.RestInfo = { afterDashes: true }
 * P.parse(P.command('run', P.rest('args', info)))(['--', '-x']) // => E.right(['-x'])
 */
export interface RestInfo extends LeafInfo {
  /** It starts only at `--`, so a mistyped option before that is an error. */
  readonly afterDashes?: boolean | undefined
}

/**
 * The last argument of `version`.
 *
 * @example
 * const info: P.VersionInfo = { raw: true }
 * invoke(P.command('tool', P.version('-V', 'tool 1.2\nMIT\n', info)), '-V').stdout // => 'tool 1.2\nMIT\n'
 */
export interface VersionInfo extends LeafInfo {
  /** Prints the text as it is: nothing in it is replaced, and it is not wrapped. */
  readonly raw?: boolean | undefined
}

/**
 * Which part of a command's help to show.
 *
 * @example
 * const view: P.HelpView = { show: 'usage' }
 * invoke(P.command('tool', P.help('--usage', view)), '--usage').stdout // => 'usage: tool [-h] [--usage]\n'
 */
export interface HelpView {
  /**
   * `brief` keeps the first paragraph of each text, `usage` is the usage line alone, and `all` adds the help of every
   * subcommand. The default is `full`.
   */
  readonly show?: 'full' | 'brief' | 'usage' | 'all' | undefined
  /** Also shows the arguments and the commands that are hidden. */
  readonly hidden?: boolean | undefined
  /** The titles of the only groups to show. Arguments outside any group are always shown. */
  readonly groups?: ReadonlyArray<string> | undefined
}

/**
 * The last argument of `help`: what any leaf can say, and which part of the help to show.
 *
 * @example
 * const info: P.HelpInfo = { show: 'usage', help: 'show the usage line' }
 * invoke(P.command('tool', P.help('--usage', info)), '--usage').stdout // => 'usage: tool [-h] [--usage]\n'
 */
export interface HelpInfo extends LeafInfo, HelpView {}

/**
 * Where `configFile` looks when no file is named. It may find one file of the project's, and one of the user's.
 *
 * @example
 * const search: P.ConfigSearch = { names: ['app.json'], up: true, user: 'app/config.json' }
 * const app = P.command('app', P.configFile('--config', { search }))
 * invoke(app, '', { cwd: '/site/src', files: { '/site/app.json': '{}' } }).value // => O.some('/site/app.json')
 */
export interface ConfigSearch {
  /** Relative paths, tried in order in the working folder. The first file that is found is read, and no other. */
  readonly names: ReadonlyArray<string>
  /** Tries the names in each folder above too, as far as one that holds `.git`, or the home folder. */
  readonly up?: boolean | undefined
  /**
   * A path under `XDG_CONFIG_HOME`, or else the system's folder for settings: `~/Library/Application Support` on macOS,
   * `%APPDATA%` on Windows, and `~/.config` elsewhere, followed there by `XDG_CONFIG_DIRS` or `/etc/xdg`. That file gives
   * the keys that the project's lacks.
   */
  readonly user?: string | undefined
}

/**
 * The last argument of `configFile`: where its files are, and how they are read.
 *
 * @example
 * const info: P.ConfigFileInfo = { default: 'port.txt', decode: (text) => ({ port: text.trim() }) }
 * const serve = P.command('serve', P.tuple(P.configFile('--config', info), P.option('--port', V.int)))
 * P.parse(serve, { readFile: () => E.right('80\n') })([]) // => E.right([O.some('port.txt'), 80])
 */
export interface ConfigFileInfo extends LeafInfo {
  /** The file to read when none is named. It may be missing. Those that `search` finds are above it. */
  readonly default?: string | undefined
  /** Where to look when no file is named. */
  readonly search?: ConfigSearch | undefined
  /** What comes of a key that nothing reads. The default is `'warn'`. */
  readonly unknownKeys?: 'warn' | 'error' | 'ignore' | undefined
  /**
   * Turns the file's text into data, and throws on a syntax error. The default reads JSON. What is thrown may quote the
   * file, so a program with a `secret` shows only its line and column. An integer beyond 2^53 may have lost digits, and is
   * an error, except for `V.float` or as a short form such as `6.02e23` in `V.json`. Duplicate keys are the decoder's to find.
   */
  readonly decode?: ((text: string, path: string) => unknown) | undefined
}

/**
 * The last argument of `subcommands`.
 *
 * @example
 * const info: P.SubcommandsInfo = { default: 'status' }
 * const git = P.command('git', P.subcommands([P.command('status', P.flag('-s'))], info))
 * P.parse(git)(['-s']) // => E.right({ _tag: 'status', value: true })
 */
export interface SubcommandsInfo {
  /** The text beside the list of commands in help. */
  readonly help?: string | undefined
  /** What usage calls the command, such as `COMMAND`. By default it lists them all. */
  readonly metavar?: string | undefined
  /** The name of the command to run when the line names none. */
  readonly default?: string | undefined
  /** Accepts `tool help remote add`. */
  readonly helpCommand?: boolean | undefined
}

/**
 * How a command's help is laid out. It stands for argparse's formatter classes, and its switches combine freely.
 *
 * @example
 * const layout: P.Layout = { typeMetavars: true }
 * P.formatUsage(P.command('serve', P.option('--port', V.int), { layout })) // => 'usage: serve [-h] --port int\n'
 */
export interface Layout {
  /**
   * The look of cargo and uv, for help and errors: a short usage line, sections for commands and global options, and each
   * default and choice. It turns `showDefaults` and `paragraphs` on, and `breakOnHyphens` off. A subcommand keeps it even
   * if it has a layout of its own.
   */
  readonly modern?: boolean | undefined
  /** Keeps the lines of the description and the epilog. */
  readonly rawDescription?: boolean | undefined
  /** Keeps the lines of each argument's help. */
  readonly rawHelp?: boolean | undefined
  /** Wraps text, but keeps the blank lines between its paragraphs. */
  readonly paragraphs?: boolean | undefined
  /** Keeps the line breaks of every text, and wraps each line that is too long. */
  readonly wrapLines?: boolean | undefined
  /** With `false`, a line never breaks inside an option's name or a URL. The default is true, as in argparse. */
  readonly breakOnHyphens?: boolean | undefined
  /** Adds each default to its argument's help. */
  readonly showDefaults?: boolean | undefined
  /** Names values after their types. */
  readonly typeMetavars?: boolean | undefined
  /** Shows `-o FILE, --output FILE`, as Python did before 3.13. */
  readonly repeatMetavars?: boolean | undefined
  /** The last column at which help text may start. The default is 24, or 40 in the modern look. */
  readonly maxHelpPosition?: number | undefined
}

/**
 * Lets a word such as `@args.txt` stand for the arguments in that file.
 *
 * @example
 * const argumentFiles: P.ArgumentFiles = { prefix: '@', split: (line) => line.split(' ') }
 * const serve = P.command('serve', P.option('--port', V.int), { argumentFiles })
 * P.parse(serve, { readFile: () => E.right('--port 80') })(['@args.txt']) // => E.right(80)
 */
export interface ArgumentFiles {
  /** Each of these characters marks a file. */
  readonly prefix: string
  /** Turns a line into arguments. By default a line is one argument. */
  readonly split?: ((line: string) => ReadonlyArray<string>) | undefined
  /**
   * With `'shell'`, the file is read as by `splitLine`, in place of `split`: blanks part its arguments, and it may have
   * quotes, backslashes and `#` comments. A quote that is never closed is an error.
   */
  readonly syntax?: 'shell' | undefined
}

/**
 * A command line to show in help and manuals. `check` parses it, so that it can't go out of date. It sees no variables or
 * files, so the line may leave out what one of those could set, and may name a path that doesn't exist.
 *
 * @example
 * const example: P.Example = { line: '--port 80', help: 'listen on port 80' }
 * E.isRight(P.check(P.command('serve', P.option('--port', V.int), { examples: [example] }))) // => true
 */
export interface Example {
  /** What follows the command's name, quoted as in a POSIX shell. */
  readonly line: string
  /** What the line does. */
  readonly help?: string | undefined
}

/**
 * The last argument of `command`: its texts, and the rules for its whole line.
 *
 * @example
 * const info: P.CommandInfo = { description: 'Serve a folder.', envPrefix: 'SERVE' }
 * P.parse(P.command('serve', P.option('--port', V.int), info), { env: { SERVE_PORT: '80' } })([]) // => E.right(80)
 */
export interface CommandInfo {
  /** The text after the usage line in help. */
  readonly description?: string | undefined
  /** The text at the end of help. */
  readonly epilog?: string | undefined
  /** Replaces the generated usage line. With `false` there is none. */
  readonly usage?: string | false | undefined
  /** Command lines to show in help and manuals. */
  readonly examples?: ReadonlyArray<Example> | undefined
  /** Its line in its parent's list of commands. */
  readonly help?: string | undefined
  /** The heading under which its parent's help and manual list it. Headings come in the order of their first commands. */
  readonly section?: string | undefined
  /** Other words that choose it as a subcommand. */
  readonly aliases?: ReadonlyArray<string> | undefined
  /** Leaves it out of its parent's help, hints and completion. */
  readonly hidden?: boolean | undefined
  /** Running it gives a warning. A string is advice for that warning. */
  readonly deprecated?: boolean | string | undefined
  /** Adds `-h` and `--help`. The default is true. */
  readonly addHelp?: boolean | undefined
  /** Shows help when it is given no arguments. */
  readonly helpOnEmpty?: boolean | undefined
  /** Shows the full help after an error. Subcommands inherit it. */
  readonly helpOnError?: boolean | undefined
  /** The characters that start an option. The default is `'-'`. Subcommands inherit it. */
  readonly prefixChars?: string | undefined
  /** A character that joins an option's name to its value, as `=` always does: `':'` for `/out:file`. Subcommands inherit it. */
  readonly valueSeparator?: string | undefined
  /** Accepts unique prefixes of long options. The default is true. Subcommands inherit it. */
  readonly allowAbbrev?: boolean | undefined
  /**
   * A long name of a flag or a toggle may take an attached word of `V.boolean`, as in `--rm=false`. False means what it does
   * in a config, and overrides earlier uses of the flag. In a repetition it belongs to its round, and there `flagAs` and
   * `count` refuse it. Subcommands inherit it.
   */
  readonly flagValues?: boolean | undefined
  /** Subcommands inherit it. */
  readonly argumentFiles?: ArgumentFiles | undefined
  /** Gives each long option a variable: `APP` and `--dry-run` give `APP_DRY_RUN`. Subcommands add their names to it. */
  readonly envPrefix?: string | undefined
  /** Under `'resolve'`, the later of two options takes a name that both have. */
  readonly onConflict?: 'error' | 'resolve' | undefined
  /** Subcommands inherit it. */
  readonly layout?: Layout | undefined
}
