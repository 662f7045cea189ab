import assert from 'node:assert/strict'
import * as B from 'persistent-bitset'
import { callsFor } from '../support/manual.js'
import { sampleSets } from './samples.js'

/**
 * Follows a row of the table of other systems, in both directions. The system is the judge: `make(indices, width)` has
 * it build a value with its own functions, and `members(written, width)` has it list what it finds in ours.
 */
export async function exchange(system, { make, members, imports, widths = [1, 13, 64, 65, 1500] }) {
  const { read, write } = callsFor(system, imports)
  for (const width of widths) {
    for (const bits of [B.empty, B.of(0), B.of(width - 1), B.range(0, width), ...sampleSets(4, width)]) {
      const indices = B.toArray(bits)
      assert.deepEqual(read(await make(indices, width)), bits)
      assert.deepEqual(await members(write(bits, width), width), indices)
    }
  }
}

/** The indices below `width` that pass a test. */
export const where = (width, test) => [...Array(width).keys()].filter((index) => test(index))
