import assert from 'node:assert/strict'
import * as B from 'persistent-bitset'
import { callsFor } from '../support/manual.js'
import { sampleSets } from './samples.js'

/**
 * Follows a row of the table of other systems, in both directions. The system is the judge: `make(indices, width)` has
 * it build a value with its own functions, and `members(written, width)` has it list what it finds in ours.
 * `loneBits` is the width at which each index is tried alone.
 */
export async function exchange(system, { make, members, imports, widths = [1, 10, 13, 64, 65, 1500], loneBits = 128 }) {
  const { read, write, takesWidth } = callsFor(system, imports)
  async function bothWays(bits, width) {
    const indices = B.toArray(bits)
    assert.deepEqual(read(await make(indices, width)), bits)
    assert.deepEqual(await members(write(bits, width), width), indices)
  }
  for (const width of widths) {
    for (const bits of [B.empty, B.of(0), B.of(width - 1), B.range(0, width), ...sampleSets(4, width)])
      await bothWays(bits, width)
    for (const past of takesWidth ? [width, width + 2, width + 64] : [])
      assert.throws(() => write(B.of(0, past), width), { name: 'RangeError', message: RegExp(`\\b${width}\\b`) })
  }
  for (let index = 0; index < loneBits; index++) await bothWays(B.of(index), loneBits)
  assert.throws(() => write(null, 8), /must be a BitSet, but got null/)
  assert.throws(() => read(null), /null/)
}

/** The indices below `width` that pass a test. */
export const where = (width, test) => [...Array(width).keys()].filter((index) => test(index))
