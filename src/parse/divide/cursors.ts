// Follows one round through its step in written order, an item at a time, as a reader follows the usage line.
//
// In `[-f F] -i I`, a round starts at `-f` or at `-i`. From `-f` it can only go on to `-i`, and there it is complete.

import { isSettingLeaf, kindOf } from '../../outline/leaf-kinds.js'
import { needsInput } from '../../outline/needs-input.js'
import { holdersOf, owns } from '../plan/index.js'
import type { Step, StepOf } from '../plan/step.js'
import { type Item, isWord } from './items.js'

/** The way from a step down to the leaf that took the latest item. */
export interface Cursor {
  readonly step: Step
  /** For a repetition, the rounds that it has begun, as `countedRounds` counts them. */
  readonly rounds: number
  /** The cursor in one of its children. A leaf has none. */
  readonly inner: Cursor | undefined
}

/** Whether a leaf's reader accepts an item. */
export type Accepts = (leaf: Step, item: Item) => boolean

/** What following a line must know. */
export interface Rules {
  /** How many items there are in all. */
  readonly total: number
  readonly accepts: Accepts
  /** Whether a line in written order may pass over a step. */
  readonly mayBeLeftOut: (step: Step) => boolean
  /** A repetition's round in each order that it may have, if the written one is not the only one. */
  readonly ordersOfRound?: (repeat: Step) => ReadonlyArray<Step>
}

/** The item to place. */
interface Move {
  readonly item: Item
  readonly rules: Rules
}

/** Where the maximum is out of reach, all counts from the minimum on are alike. Saying so keeps the cursors few. */
export const countedRounds = ({ shape }: StepOf<'Repeat'>, rounds: number, total: number): number =>
  shape.max >= total ? Math.min(rounds, shape.min) : rounds

/** A `setting` is never typed. */
export const mayBeLeftOutOfRound = ({ shape }: Step): boolean => !needsInput(shape, isSettingLeaf)

/** The parts that can come next: those that may be left out, and the first that may not. */
export const leadingOf = (parts: ReadonlyArray<Step>, { mayBeLeftOut }: Rules): ReadonlyArray<Step> => {
  const required = parts.findIndex((part) => !mayBeLeftOut(part))
  return required < 0 ? parts : parts.slice(0, required + 1)
}

const partsAfter = (product: Step, part: Step): ReadonlyArray<Step> =>
  product.children.slice(product.children.indexOf(part) + 1)

const canHold = (step: Step, item: Item): boolean => (isWord(item) ? step.maxWords > 0 : owns(step, item.target))

/** The children in which a step can start. The eager parser of an `unless` may also stand alone. */
const firstChildrenOf = (step: Step, { item, rules }: Move): ReadonlyArray<Step> => {
  if (step.tag === 'Product') return leadingOf(step.children, rules)
  if (step.tag === 'Unless') return [step.inner, ...step.inner.children.slice(0, 1)]
  if (step.tag === 'Repeat') return step.shape.max === 0 ? [] : (rules.ordersOfRound?.(step) ?? step.children)
  return isWord(item) ? step.children : holdersOf(step, item.target)
}

const startsAmong = (step: Step, rounds: number, children: ReadonlyArray<Step>, move: Move): Cursor[] => {
  const cursors: Cursor[] = []
  for (const child of children) for (const inner of startsOf(child, move)) cursors.push({ step, rounds, inner })
  return cursors
}

/** Every place where the item can be the first in a step. */
export const startsOf = (step: Step, move: Move): ReadonlyArray<Cursor> => {
  if (!canHold(step, move.item)) return []
  if (step.tag === 'Leaf') return move.rules.accepts(step, move.item) ? [{ step, rounds: 0, inner: undefined }] : []
  const rounds = step.tag === 'Repeat' ? countedRounds(step, 1, move.rules.total) : 0
  return startsAmong(step, rounds, firstChildrenOf(step, move), move)
}

/** Whether the step needs nothing after the cursor. */
export const isComplete = ({ step, rounds, inner }: Cursor, rules: Rules): boolean => {
  if (inner === undefined) return true
  if (!isComplete(inner, rules)) return false
  if (step.tag === 'Product') return partsAfter(step, inner.step).every(rules.mayBeLeftOut)
  return step.tag !== 'Repeat' || rounds >= step.shape.min
}

/** The places for the item after a child that is complete: in a later part, or in another round. */
const startsAfter = ({ step, rounds }: Cursor, child: Step, move: Move): ReadonlyArray<Cursor> => {
  if (step.tag === 'Product') return startsAmong(step, 0, leadingOf(partsAfter(step, child), move.rules), move)
  if (step.tag !== 'Repeat' || rounds >= step.shape.max) return []
  return startsAmong(step, countedRounds(step, rounds + 1, move.rules.total), firstChildrenOf(step, move), move)
}

/** Every place where the item can come next after a cursor. */
export const successorsOf = (cursor: Cursor, move: Move): ReadonlyArray<Cursor> => {
  const { step, rounds, inner } = cursor
  if (!canHold(step, move.item)) return []
  if (inner === undefined) return step.tag === 'Leaf' && kindOf(step.shape).addsUp ? [cursor] : []
  const inSameChild = successorsOf(inner, move).map((next): Cursor => ({ step, rounds, inner: next }))
  return isComplete(inner, move.rules) ? inSameChild.concat(startsAfter(cursor, inner.step, move)) : inSameChild
}

export const leafAt = ({ step, inner }: Cursor): Step => (inner ? leafAt(inner) : step)

export const areSame = (a: Cursor | undefined, b: Cursor | undefined): boolean =>
  a === b || (a?.step === b?.step && a?.rounds === b?.rounds && areSame(a?.inner, b?.inner))
