// Moving every index by the same distance.
import { type BitSet, sizeOf } from '../bitset.js'
import { Builder, fromRun } from '../building/builder.js'
import { combine } from '../combining/combine.js'
import { INTERSECTION } from '../combining/rule.js'
import { runJoiner, walk } from '../reading/walk.js'

/** Adds `by` to each index. Every result must be an index. */
export function moved(bits: BitSet, by: number): BitSet {
  if (by === 0 || sizeOf(bits) === 0) return bits
  const builder = new Builder()
  // Touching runs are joined first. Moved apart, each would be broken up at both ends and then mended.
  const runs = runJoiner((from, to) => builder.addRun(from + by, to + by))
  walk(bits, {
    word(base, word) {
      runs.flush()
      builder.addShiftedWord(base + by, word)
    },
    run: runs.add,
  })
  runs.flush()
  return builder.finish()
}

export function sliced(bits: BitSet, from: number, to: number): BitSet {
  return moved(combine(INTERSECTION, bits, fromRun(from, to)), -from)
}
