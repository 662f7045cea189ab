// Reading many slots of a node, at the same speed whether or not it is frozen.
//
// V8 has no fast path for the elements of a frozen array, and a place in the code that has read one takes
// five times as long for every array from then on. So loops read from copies, through accessors that
// never see anything else.
import { popcount } from '../bits/word.js'
import { damaged } from './damage.js'
import { type Inner, type Node, Slot, type Unsealed, fitsMask } from './node.js'

/** A copy of a leaf. */
export type Leaf = [mask: number, count: number, ...words: number[]]

/** Up to this many reads cost less than a copy does. */
export const FEW_READS = 6

/** The engines of Firefox and Safari, told by where their errors keep the line. */
const isSpreadSlow = (): boolean => 'lineNumber' in Error() || 'line' in Error()

/**
 * The one way in which a node is copied. In V8 only a spread copies a frozen array quickly: `concat` takes ten times as
 * long. In Firefox and Safari the spread takes four to six times as long. The copy is the same either way.
 */
export const copyOf: (node: Inner) => Unsealed = /* @__PURE__ */ isSpreadSlow()
  ? (node): Unsealed => node.concat() as Unsealed
  : (node): Unsealed => [...node]

export const copyOfLeaf = (leaf: Inner): Leaf => copyOf(leaf) as Leaf

/** A copy of a node that is about to be read from end to end. */
export const checkedCopyOf = (node: Inner): Unsealed => {
  const copy = copyOf(node)
  if (fitsMask(copy, copy[Slot.MASK])) return copy
  throw damaged()
}

/** A copy of `node` if one pays for reading the slots at `digits`, to be given to `childIn` or `wordIn`. */
export const copyFor = (node: Inner, digits: number): Unsealed | undefined =>
  popcount(digits) > FEW_READS ? copyOf(node) : undefined

export const childIn = (branch: Inner, copy: Unsealed | undefined, slot: number): Node =>
  copy === undefined ? branch[slot] : copy[slot]

export const wordIn = (leaf: Inner, copy: Unsealed | undefined, slot: number): number =>
  copy === undefined ? (leaf[slot] as number) | 0 : (copy[slot] as number) | 0

/** A one for each of the leaf's 32 words that is not zero. */
export const digitsOf = (leaf: Leaf): number => leaf[Slot.MASK] | 0

export const bitsIn = (leaf: Leaf): number => leaf[Slot.COUNT]

/** The `n`-th of the words that are not zero. */
export const nthWord = (leaf: Leaf, n: number): number => leaf[Slot.FIRST + n] | 0
