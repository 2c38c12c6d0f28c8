// Every type of the main entry, which `P` in `fp-argparse/cli` has too.

export type {
  CommandDescription,
  Grammar,
  LeafDescription,
  ReaderDescription,
  ValueDescription,
} from './describe/describe.js'
export type { Command } from './description/command.js'
export type { Context, PathKind } from './description/context.js'
export type {
  ArgumentFiles,
  CommandInfo,
  ConfigFileInfo,
  ConfigSearch,
  Example,
  HelpInfo,
  HelpView,
  Layout,
  LeafInfo,
  Names,
  RestInfo,
  SubcommandsInfo,
  VersionInfo,
} from './description/info.js'
export type { Chosen, DefaultAmong } from './description/leaves.js'
export type { Parser, Source, TypeOf } from './description/tree.js'
export type { Candidate, Nargs, Refusal, Value, Values } from './description/value.js'
export type { Advice, AdviceKind } from './lint/advice.js'
export type { Clue } from './outcome/clues.js'
export type { Fault, FileFault, Origin, ParseError, Place, Warning } from './outcome/errors.js'
export type { Problem, ProblemKind } from './outcome/problems.js'
export type { Focus, Help, HelpRequest, Invalid, Misdefined, Stop, Version } from './outcome/stop.js'
export type { Parsed } from './parse/parse.js'
export type { Rendered } from './report/render.js'
export type { Messages } from './text/messages/index.js'
export type { Style } from './text/style.js'
export type { Color, Theme } from './text/theme.js'
