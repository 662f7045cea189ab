// The object around a root node, and the only code that looks behind the opaque type.
import { TOP_LEVEL, levelFor } from './geometry.js'
import { COUNT, FIRST_SLOT, MASK, type Node, childAt, countOf, newBranch } from './node.js'

/**
 * An immutable set of integers from 0 to {@link MAX_INDEX}.
 *
 * A set is plain data: it can sit in a Redux store, and it works as it is after `JSON.stringify`
 * and `JSON.parse`, `structuredClone` or freezing. Equal sets are deep-equal. The type is opaque,
 * so read a set only through this library's functions.
 *
 * @example
 * const seen: B.BitSet = B.of(2, 3, 5)
 * const reloaded: B.BitSet = JSON.parse(JSON.stringify(seen))
 * assert.ok(B.has(reloaded, 3))
 *
 * @category Types
 */
export interface BitSet {
  /**
   * Marks the type, and does not exist at run time.
   *
   * @hidden
   */
  readonly __brand: 'persistent-bitset'
}

/** What a `BitSet` is at run time, and in storage. */
export interface Stored {
  readonly bitset: typeof FORMAT
  readonly level: number
  readonly root: Node
}

export const FORMAT = 1

const IMMER_DRAFT = /* @__PURE__ */ Symbol.for('immer-state')

function stored(bits: BitSet): Stored {
  return bits as unknown as Stored
}

/** Wraps a root that is already at its canonical level. */
export function wrap(root: Node, level: number): BitSet {
  const value: Stored = { bitset: FORMAT, level, root }
  return value as unknown as BitSet
}

export function levelOf(bits: BitSet): number {
  return stored(bits).level
}

/**
 * Reading the root of an Immer draft the usual way makes a Proxy for every node visited, and hides
 * which nodes two sets share. Its descriptor holds the plain root. Results are right either way.
 */
export function rootOf(bits: BitSet): Node {
  return IMMER_DRAFT in bits ? (Object.getOwnPropertyDescriptor(bits, 'root')?.value as Node) : stored(bits).root
}

export function sizeOf(bits: BitSet): number {
  return countOf(rootOf(bits), levelOf(bits))
}

/** The format version that a value claims, if any. */
export function formatOf(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? (value as Partial<Stored>).bitset : undefined
}

/** The O(1) check: the format is ours, and the other fields are there. */
export function looksLikeBitSet(value: unknown): value is BitSet {
  if (formatOf(value) !== FORMAT) return false
  const level = levelOf(value as BitSet)
  const root: unknown = rootOf(value as BitSet)
  return typeof level === 'number' && level >= 0 && level <= TOP_LEVEL && isNodeLike(root)
}

function isNodeLike(root: unknown): boolean {
  return Array.isArray(root) || typeof root === 'number' || typeof root === 'boolean'
}

/** The set with this root, which is first lowered as far as its highest index allows. */
export function fromRoot(root: Node, level: number): BitSet {
  if (typeof root === 'number') return wrap(root, levelFor(root))
  if (root === false) return wrap(root, 0)
  return level > 0 && root !== true && root[MASK] === 1 ? fromRoot(root[FIRST_SLOT], level - 1) : wrap(root, level)
}

/** The node at `level` that starts at index 0. Below the set's own level it is a part of the set. */
export function rootAt(bits: BitSet, level: number): Node {
  let node = rootOf(bits)
  for (let at = levelOf(bits); at > level; at--) node = childAt(node, at, 0)
  for (let at = levelOf(bits); at < level && node !== false && typeof node !== 'number'; at++) {
    const parent = newBranch(1)
    parent[MASK] = 1
    parent[COUNT] = countOf(node, at)
    parent[FIRST_SLOT] = node
    node = parent
  }
  return node
}

function freezeNode(node: Node): void {
  if (typeof node === 'object') Object.freeze(node).forEach(freezeNode)
}

/** For constants only: Immer does not look for drafts inside a frozen result. */
export function deepFreeze(bits: BitSet): BitSet {
  freezeNode(rootOf(bits))
  return Object.freeze(bits)
}
