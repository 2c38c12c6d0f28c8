// Random grammars, with random lines and random answers.
import fc from 'fast-check'
import * as P from 'fp-argparse'
import { askForMissing } from 'fp-argparse/prompt'
import { expect, test } from 'vitest'
import {
  argvOf,
  commandOf,
  deciderOf,
  decisions,
  itemsFor,
  parserOf,
  runs,
  soundGrammars,
} from '../support/grammars.js'

const answererOf = (numbers: number[]) => {
  const { below, pick } = deciderOf(numbers)
  let left = 40
  return (question) => {
    if (left-- === 0) return { _tag: 'EndOfInput' }
    if (question._tag === 'Menu') return pick(question.items).value
    return question._tag === 'YesNo'
      ? !question.name.startsWith('another') || below(4) === 0
      : pick(['1', '2', '-3', '-x', ''])
  }
}

test('the closing line gives the same value, and only a line that was wrong can stay wrong', () => {
  const holds = async (grammar, forLine, forAnswers, kept) => {
    const command = commandOf(parserOf(grammar))
    const argv = argvOf(itemsFor(grammar, forLine).slice(0, kept))
    const result = await askForMissing(command, answererOf(forAnswers))(argv)
    if (result._tag === 'Left')
      return void expect([result.left._tag, P.parse(command)(argv)._tag]).toEqual(['Invalid', 'Left'])
    const { value, commandLine, notes } = result.right
    if (notes.length === 0) expect(P.parse(command)(P.splitLine(commandLine).right.slice(1)).right).toEqual(value)
  }
  return fc.assert(
    fc.asyncProperty(soundGrammars(3, { operators: true, lists: true }), decisions, decisions, fc.nat(3), holds),
    runs(300),
  )
})
