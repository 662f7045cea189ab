import { popcount, withoutLowestBit } from '../../bits/word.js'
import { childIn, copyOf, copyToRead } from '../copies.js'
import { newNode } from '../make.js'
import { FIRST_SLOT, type Inner, type Unsealed } from '../node.js'

/** An array with the slots of both, from `a` where both have one. */
export function interleave(a: Inner, maskA: number, b: Inner, maskB: number): Unsealed {
  const slots = popcount(maskA | maskB)
  const node = newNode(slots)
  const copyA = copyToRead(a, slots >> 1)
  const copyB = copyA && copyOf(b)
  for (
    let rest = maskA | maskB, slot = FIRST_SLOT, slotA = slot, slotB = slot;
    rest !== 0;
    rest = withoutLowestBit(rest)
  ) {
    const bit = rest & -rest
    node[slot++] = (maskA & bit) === 0 ? childIn(b, copyB, slotB) : childIn(a, copyA, slotA++)
    if ((maskB & bit) !== 0) slotB++
  }
  return node
}
