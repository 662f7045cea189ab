import { occupancy, popcount, withoutLowestBit } from '../../bits/word.js'
import { newNode } from '../make.js'
import { Slot, type Unsealed } from '../node.js'

/** From copies of two arrays, one with the slots of both: those of `a` where both have one. */
export const interleave = (a: Unsealed, b: Unsealed): Unsealed => {
  const maskA = a[Slot.MASK] | 0
  const maskB = b[Slot.MASK] | 0
  const node = newNode(popcount(maskA | maskB))
  for (
    let rest = maskA | maskB, slot = Slot.FIRST, slotA = slot, slotB = slot;
    rest !== 0;
    rest = withoutLowestBit(rest)
  ) {
    const bit = rest & -rest
    node[slot++] = (maskA & bit) === 0 ? b[slotB] : a[slotA++]
    slotB += occupancy(maskB & bit)
  }
  return node
}
