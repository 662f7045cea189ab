// Reading at one index.
import { hasBit } from '../../bits/word.js'
import { type BitSet, levelOf, rootOf } from '../bitset.js'
import { DIGIT_BITS, DIGIT_MASK, FANOUT, FIRST_HIGH_LEVEL, digitOf, nodeSpan } from '../geometry.js'
import { type Inner, MASK, type Node, childAt, slotOf, wordAt } from '../node.js'

export function nodeHas(root: Node, rootLevel: number, index: number): boolean {
  let node = root
  for (let level = rootLevel; typeof node === 'object'; level--) {
    const digit = digitOf(index, level)
    if (level === 0) return hasBit(wordAt(node, digit), index)
    node = childAt(node, level, digit)
  }
  return typeof node === 'number' ? node === index : node
}

/** `nodeHas` for an array below level 5, in 32-bit arithmetic. It makes `has` about 15% faster. */
function lowNodeHas(root: Inner, level: number, index: number): boolean {
  let node = root
  let shift = DIGIT_BITS * (level + 1)
  if (index >= FANOUT << shift) return false
  for (; ; shift -= DIGIT_BITS) {
    const mask = node[MASK]
    const digit = (index >>> shift) & DIGIT_MASK
    if ((mask & (1 << digit)) === 0) return false
    const child = node[slotOf(mask, digit)]
    if (shift === DIGIT_BITS) return ((child as number) & (1 << index)) !== 0
    if (typeof child !== 'object') return child === true || child === index
    node = child
  }
}

export function contains(bits: BitSet, index: number): boolean {
  const level = levelOf(bits)
  const root = rootOf(bits)
  if (typeof root === 'number') return root === index
  if (typeof root === 'object' && level < FIRST_HIGH_LEVEL) return lowNodeHas(root, level, index)
  return index < nodeSpan(level) && nodeHas(root, level, index)
}

/** The word that covers `index`. */
export function wordCovering(bits: BitSet, index: number): number {
  let node = index < nodeSpan(levelOf(bits)) && rootOf(bits)
  for (let level = levelOf(bits); level > 0; level--) node = childAt(node, level, digitOf(index, level))
  return wordAt(node, digitOf(index, 0))
}
