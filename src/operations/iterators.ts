// Iterators over a cursor. They are not generators, which are several times slower because V8 cannot
// inline them into the caller's loop.
import type { BitSet } from '../trie/bitset.js'
import { Cursor } from '../trie/reading/cursor.js'
import { NOT_FOUND } from '../trie/reading/seek.js'
import type { Range } from './build.js'

/** What built-in iterators inherit: `[Symbol.iterator]` and, where the engine has them, helpers such as `take`. */
function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([].values()) as object) as object
}

const ITERATOR = /* @__PURE__ */ iteratorPrototype()

/** The indices from `from` up or down to, but not including, `to`. */
export function indicesOf(bits: BitSet, from: number, to: number, forward: boolean): IterableIterator<number> {
  const cursor = new Cursor(bits, from, forward)
  const iterator = Object.create(ITERATOR) as IterableIterator<number>
  iterator.next = (): IteratorResult<number> => {
    const index = cursor.nextIndex()
    const done = index === NOT_FOUND || (forward ? index >= to : index <= to)
    // One literal for both outcomes lets the engine leave out the allocation.
    return { value: done ? undefined : index, done } as IteratorResult<number>
  }
  return iterator
}

/** Like a generator, it has ended once a loop over it has been left. */
export function runsOf(bits: BitSet): IterableIterator<Range> {
  const cursor = new Cursor(bits)
  let isOpen = true
  const iterator = Object.create(ITERATOR) as IterableIterator<Range>
  iterator.next = (): IteratorResult<Range> => {
    const done = !(isOpen && cursor.nextRun())
    return { value: done ? undefined : [cursor.runStart, cursor.runEnd], done } as IteratorResult<Range>
  }
  iterator.return = (value: unknown): IteratorResult<Range> => {
    isOpen = false
    return { value, done: true }
  }
  iterator.throw = (error: unknown): never => {
    isOpen = false
    throw error
  }
  return iterator
}
