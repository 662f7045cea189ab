import { type BitSet, levelOf } from '../bitset.js'
import { fromRun } from '../building/run.js'
import { nodeSpan } from '../geometry.js'
import { combine } from './combine.js'
import { Rule } from './rule.js'

/** The members in the half-open range. It is ended at the root's span, or a range to `END` would build ten levels. */
export const within = (bits: BitSet, from: number, to: number): BitSet =>
  combine(Rule.INTERSECTION, bits, fromRun(from, Math.min(to, nodeSpan(levelOf(bits)))))
