// The object around a root node, and the only code that looks behind the opaque type.
import { copyOf } from './copies.js'
import { END, Trie, levelFor } from './geometry.js'
import { atLevel } from './make.js'
import { type Node, Slot, countOf, fitsMask, isFull, isInner } from './node.js'

/**
 * An immutable set of integers from 0 to {@link MAX_INDEX}.
 *
 * A set is plain data: it can sit in a Redux store, and it works as it is after `JSON.stringify`
 * and `JSON.parse`, `structuredClone` or freezing. Equal sets are deep-equal. The type is opaque,
 * so read a set only through this library's functions. It is assignable to a recursive `Json` type.
 *
 * @example
 * const seen: B.BitSet = B.of(2, 3, 5)
 * const reloaded: B.BitSet = JSON.parse(JSON.stringify(seen))
 * assert.ok(B.has(reloaded, 3))
 *
 * @category Types
 */
export type BitSet = {
  /**
   * Marks the type, and does not exist at run time.
   *
   * @hidden
   */
  readonly __brand: 'persistent-bitset'
}

const IMMER_DRAFT: unique symbol = /* @__PURE__ */ Symbol.for('immer-state')

/** What a `BitSet` is at run time, and in storage. */
export interface Stored {
  readonly bitset: typeof FORMAT
  readonly level: number
  readonly root: Node
  /** No set has this key. The Proxy of an Immer draft answers to it. */
  readonly [IMMER_DRAFT]?: unknown
}

export const FORMAT = 1

/** Wraps a root that is already at its canonical level. */
export const wrap = (root: Node, level: number): BitSet => {
  const value: Stored = { bitset: FORMAT, level, root }
  return value as unknown as BitSet
}

export const levelOf = (bits: BitSet): number => (bits as unknown as Stored).level

export const rootOf = (bits: BitSet): Node => {
  const value = bits as unknown as Stored
  return value[IMMER_DRAFT] === undefined ? value.root : rootOfDraft(bits)
}

/**
 * Reading the root of an Immer draft the usual way makes a Proxy for every node visited, and hides
 * which nodes two sets share. Its descriptor holds the plain root. Results are right either way.
 */
const rootOfDraft = (bits: BitSet): Node => Object.getOwnPropertyDescriptor(bits, 'root')?.value as Node

export const sizeOf = (bits: BitSet): number => countOf(rootOf(bits), levelOf(bits))

/** The format version that a value claims, if any. */
export const formatOf = (value: unknown): unknown =>
  typeof value === 'object' && value !== null ? (value as Partial<Stored>).bitset : undefined

/** The part of the O(1) check that leaves the root aside: the format is ours, and the level is a possible one. */
export const hasFormatAndLevel = (value: unknown): value is BitSet => {
  if (typeof value !== 'object' || value === null) return false
  const { bitset, level } = value as Partial<Stored>
  return bitset === FORMAT && typeof level === 'number' && level >>> 0 === level && level <= Trie.TOP_LEVEL
}

/** The O(1) check, which also covers the kind of the root, and the length of an array against its mask. */
export const looksLikeBitSet = (value: unknown): value is BitSet => {
  if (!hasFormatAndLevel(value)) return false
  const root = rootOf(value)
  return isInner(root) ? fitsMask(root, root[Slot.MASK]) : isPlainRoot(root)
}

const isPlainRoot = (root: unknown): boolean =>
  typeof root === 'number' ? root >= 0 && Math.floor(root) === root && root < END : typeof root === 'boolean'

/** Whether some part of a larger value is a set and nothing more, in O(1). */
export const isJustASet = (value: unknown): value is BitSet => looksLikeBitSet(value) && strayField(value) === undefined

export const strayField = (value: object): string | undefined =>
  Object.keys(value).find((key) => !['bitset', 'level', 'root'].includes(key))

/** The same set, in an object that outlives the Immer draft that `bits` may be. */
export const detached = (bits: BitSet): BitSet => wrap(rootOf(bits), levelOf(bits))

/** The set with this root, which is first lowered as far as its highest index allows. */
export const fromRoot = (root: Node, level: number): BitSet => {
  if (typeof root === 'number') return wrap(root, levelFor(root))
  if (!isInner(root)) return wrap(root, isFull(root) ? level : 0)
  const isRaised = level > 0 && root[Slot.MASK] === 1
  return isRaised ? fromRoot(root[Slot.FIRST], level - 1) : wrap(root, level)
}

/** The node at `level` that starts at index 0. Below the set's own level it is a part of the set. */
export const rootAt = (bits: BitSet, level: number): Node => atLevel(rootOf(bits), levelOf(bits), level)

const freezeNode = (node: Node): void => {
  if (!Object.isFrozen(node) && isInner(node)) copyOf(Object.freeze(node)).forEach(freezeNode)
}

export const freezeBelowRoot = (bits: BitSet): void => {
  const root = rootOf(bits)
  if (isInner(root)) copyOf(root).forEach(freezeNode)
}

/** It skips a node that is frozen already. Not for results: Immer does not look for drafts inside a frozen one. */
export const deepFreeze = (bits: BitSet): BitSet => {
  freezeNode(rootOf(bits))
  return Object.freeze(bits)
}
