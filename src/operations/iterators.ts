// Iterators over a cursor. They are not generators, which are several times slower because V8 cannot
// inline them into the caller's loop.
import type { BitSet } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { Cursor } from '../trie/reading/cursor.js'
import { NOT_FOUND } from '../trie/reading/seek.js'
import type { Range } from './build.js'

/** What built-in iterators inherit: `[Symbol.iterator]` and, where the engine has them, helpers such as `take`. */
function iteratorPrototype(): object {
  return Object.getPrototypeOf(Object.getPrototypeOf([].values()) as object) as object
}

const ITERATOR = /* @__PURE__ */ iteratorPrototype()

/** The indices from `from` up or down to, but not including, `to`. */
export function indicesOf(bits: BitSet, from: number, to: number, forward: boolean): ArrayIterator<number> {
  const cursor = new Cursor(bits, from, forward)
  const iterator = Object.create(ITERATOR) as ArrayIterator<number>
  iterator.next = (): IteratorResult<number> => {
    const index = cursor.nextIndex()
    const done = index === NOT_FOUND || (forward ? index >= to : index <= to)
    // One literal for both outcomes lets the engine leave out the allocation.
    return { value: done ? undefined : index, done } as IteratorResult<number>
  }
  return iterator
}

export function runsOf(bits: BitSet, forward: boolean): ArrayIterator<Range> {
  const cursor = new Cursor(bits, forward ? 0 : END, forward)
  const iterator = Object.create(ITERATOR) as ArrayIterator<Range>
  iterator.next = (): IteratorResult<Range> => {
    const done = !(forward ? cursor.nextRun() : cursor.previousRun())
    return { value: done ? undefined : [cursor.runStart, cursor.runEnd], done } as IteratorResult<Range>
  }
  return iterator
}
