// Taking some rows out of a list, and putting them back as one block.
import { type BitSet, sizeOf } from '../bitset.js'
import { fromRun } from '../building/run.js'
import { combine } from '../combining/combine.js'
import { Rule } from '../combining/rule.js'
import { within } from '../combining/within.js'
import { damaged } from '../damage.js'
import { areEqual } from '../reading/compare.js'
import { lengthOf, seekSet } from '../reading/seek.js'
import { extracted } from './renumber.js'
import { moved, spliced } from './shift.js'

/** The block starts at `to`, and must end by `END`. Only the stretch that holds its old and new places is rebuilt. */
export const dragged = (bits: BitSet, rows: BitSet, to: number): BitSet => {
  const count = sizeOf(rows)
  if (count === 0) return bits
  const start = Math.min(seekSet(rows, 0, true), to)
  const end = Math.max(lengthOf(rows), to + count)
  const before = within(bits, start, end)
  const block = extracted(before, rows)
  const others = extracted(before, combine(Rule.DIFFERENCE, fromRun(0, end), rows))
  // A damaged count could take either past `END`, where the builder would never finish a run.
  if (lengthOf(block) > count || lengthOf(others) > end - count) throw damaged()
  const after = combine(Rule.UNION, spliced(others, to, to, count), moved(block, to))
  if (areEqual(after, before)) return bits
  return combine(Rule.UNION, combine(Rule.DIFFERENCE, bits, fromRun(start, end)), after)
}
