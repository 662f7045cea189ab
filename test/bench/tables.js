// Scenarios on a table of half a million rows, with frozen sets.
import assert from 'node:assert/strict'
import * as B from '../../dist/index.js'
import { probesBelow, randomIndices, randomSource } from '../support/random.js'
import { deepFreeze } from './conditions.js'
import { TABLE_ROWS, facetColumn, halfTheRows, rowsByValue } from './facets.js'
import { atLeast, duration, figure } from './format.js'
import { race } from './measure.js'

const frozen = (indices) => deepFreeze(B.fromIterable(indices))

/** A line for how many times faster `quick` is than `slow`, which must give the same result. */
async function timesFaster(what, quick, slow, goal) {
  assert.deepEqual(quick(), slow())
  const [quickTime, slowTime] = await race(quick, slow)
  const ratio = slowTime / quickTime
  const suffix = `× (${duration(quickTime)} against ${duration(slowTime)})`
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

export async function facetCounts() {
  // Imported late, so that the other scenarios' processes do not load a compiler.
  const { countFacet } = (await import('../support/manual.js')).recipes('tables', ['countFacet'])
  const matches = frozen(halfTheRows())
  const lines = []
  for (const values of [4, 10, 30, 300, 4000]) {
    const column = facetColumn(values)
    const sets = rowsByValue(column, values).map(frozen)
    const inOnePass = () => countFacet(matches, column, values)
    const byValue = () => sets.map((rows) => B.intersectionCardinality(rows, matches))
    lines.push(await timesFaster(`${figure(values)} values`, inOnePass, byValue))
  }
  return lines
}
