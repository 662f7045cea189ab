// Reading many slots of a node, at the same speed whether or not it is frozen.
//
// V8 has no fast path for the elements of a frozen array, and a place in the code that has read one takes
// five times as long for every array from then on. A spread copies a frozen array as fast as any other,
// where `slice`, `at` and `TypedArray.set` do not. So loops read from copies, through accessors that
// never see anything else.
import { popcount } from '../bits/word.js'
import { damaged } from './damage.js'
import { COUNT, FIRST_SLOT, type Inner, MASK, type Node, type Unsealed, fitsMask } from './node.js'

/** A copy of a leaf. */
export type Leaf = [mask: number, count: number, ...words: number[]]

/** Up to this many reads cost less than a copy does. */
export const FEW_READS = 6

export function copyOf(node: Inner): Unsealed {
  return [...node]
}

export function copyOfLeaf(leaf: Inner): Leaf {
  return [...leaf] as Leaf
}

/** A copy of a node that is about to be read from end to end. */
export function checkedCopyOf(node: Inner): Unsealed {
  const copy = copyOf(node)
  if (fitsMask(copy, copy[MASK])) return copy
  throw damaged()
}

/** A copy of `node` if one pays for reading the slots at `digits`, to be given to `childIn` or `wordIn`. */
export function copyFor(node: Inner, digits: number): Unsealed | undefined {
  return popcount(digits) > FEW_READS ? [...node] : undefined
}

export function childIn(branch: Inner, copy: Unsealed | undefined, slot: number): Node {
  return copy === undefined ? branch[slot] : copy[slot]
}

export function wordIn(leaf: Inner, copy: Unsealed | undefined, slot: number): number {
  return copy === undefined ? (leaf[slot] as number) | 0 : (copy[slot] as number) | 0
}

/** A one for each of the leaf's 32 words that is not zero. */
export function digitsOf(leaf: Leaf): number {
  return leaf[MASK] | 0
}

export function bitsIn(leaf: Leaf): number {
  return leaf[COUNT]
}

/** The `n`-th of the words that are not zero. */
export function nthWord(leaf: Leaf, n: number): number {
  return leaf[FIRST_SLOT + n] | 0
}
