// Scenarios on the rows of a table, with frozen sets.
import assert from 'node:assert/strict'
import * as B from '../../dist/index.js'
import { probesBelow, randomIndices, randomSource } from '../support/random.js'
import { deepFreeze } from './conditions.js'
import { TABLE_ROWS, facetColumn, halfTheRows, rowsByValue } from './facets.js'
import { atLeast, atMost, duration, figure } from './format.js'
import { race } from './measure.js'

const frozen = (indices) => deepFreeze(B.fromIterable(indices))
const withTimes = (first, second) => `× (${duration(first)} against ${duration(second)})`

/** A line for how many times faster `quick` is than `slow`, which must give the same result. */
async function timesFaster(what, quick, slow, goal) {
  assert.deepEqual(quick(), slow())
  const [quickTime, slowTime] = await race(quick, slow)
  const ratio = slowTime / quickTime
  const suffix = withTimes(quickTime, slowTime)
  return goal === undefined ? [what, figure(ratio) + suffix] : atLeast(what, ratio, suffix, goal)
}

export async function renumbering() {
  const half = frozen(halfTheRows())
  const few = frozen(probesBelow(TABLE_ROWS, 125, randomSource(4)))
  const most = deepFreeze(B.complement(B.fromIterable(randomIndices(2, TABLE_ROWS, 0.01))))
  const lines = []
  for (const [what, bits, mask, goals] of [
    ['half the rows, in the complement of 1%', half, most, [50, 25]],
    ['half the rows, in another half', half, frozen(randomIndices(3, TABLE_ROWS, 0.5)), [30, 12]],
    ['125 rows, in the complement of 1%', few, most, [1, 1]],
  ]) {
    const numbers = deepFreeze(B.extract(bits, mask))
    const byRank = () => B.map(B.intersection(bits, mask), (row) => B.rank(mask, row))
    const bySelect = () => B.map(numbers, (n) => B.select(mask, n).value)
    lines.push(
      await timesFaster(`\`extract\`: ${what}`, () => B.extract(bits, mask), byRank, goals[0]),
      await timesFaster(`\`deposit\`: ${what}`, () => B.deposit(numbers, mask), bySelect, goals[1]),
    )
  }
  return lines
}

export async function drags() {
  const bits = frozen(randomIndices(1, 1_000_000, 0.5))
  const lines = []
  for (const [from, to, goal] of [
    [10, 20, 50],
    [10, 999_000, 0.4],
  ]) {
    const byMove = () => B.move(bits, B.of(from), to)
    const bySplices = () => B.setTo(B.splice(B.splice(bits, from, 1, 0), to, 0, 1), to, B.has(bits, from))
    lines.push(await timesFaster(`Row ${from} to ${figure(to)}`, byMove, bySplices, goal))
  }
  return lines
}

/** The first of each pair cuts the set from some index to the highest, and the second does not. */
export async function smallCuts() {
  const bits = frozen([1, 5, 9, 40])
  const [down, up, drop, take] = await race(
    () => B.shift(bits, -1),
    () => B.shift(bits, 1),
    () => B.drop(bits, 2),
    () => B.take(bits, 2),
  )
  return [
    atMost('`shift` by -1 / by 1', down / up, withTimes(down, up), 3),
    atMost('`drop` / `take`', drop / take, withTimes(drop, take), 3),
  ]
}

export async function facetCounts() {
  // Imported late, so that the other scenarios' processes do not load a compiler.
  const { countFacets } = (await import('../support/manual.js')).recipes('tables', ['countFacets'])
  const matches = frozen(halfTheRows())
  const lines = []
  for (const values of [4, 10, 30, 300, 4000]) {
    const column = facetColumn(values)
    const sets = rowsByValue(column, values).map(frozen)
    const inOnePass = () => countFacets(matches, column, values)
    const byValue = () => sets.map((rows) => B.intersectionCardinality(rows, matches))
    lines.push(await timesFaster(`${figure(values)} facets`, inOnePass, byValue))
  }
  return lines
}
