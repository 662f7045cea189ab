import { checkCallback, checkSet, isIntegerIn } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { SET, checkLimit } from '../calls/limits.js'
import { type BitSet, detached, sizeOf } from '../trie/bitset.js'
import { END } from '../trie/geometry.js'
import { contains } from '../trie/reading/lookup.js'
import { forEachIndex } from '../trie/reading/walk.js'
import { indicesOf } from './iterators.js'

/** What the built-in `Set` methods take as their argument. */
interface SetLike {
  readonly size: number
  has(value: unknown): boolean
  keys(): Iterator<unknown>
}

function checkSetLike(name: string, value: unknown): SetLike {
  const other = value as Partial<SetLike> | null | undefined
  if (typeof other?.has === 'function' && typeof other.keys === 'function' && Number(other.size) >= 0)
    return other as SetLike
  throw new TypeError(mustBe(name, 'the other set', 'like a Set, as asReadonlySet returns', value))
}

function keysOf(set: SetLike): Iterable<unknown> {
  return { [Symbol.iterator]: () => set.keys() }
}

/** Whether `set` has, or with `false` lacks, every key of `source`. */
function agreesOnAll(source: SetLike, set: SetLike, isIn: boolean): boolean {
  for (const key of keysOf(source)) if (Boolean(set.has(key)) !== isIn) return false
  return true
}

const USE_FUNCTION = 'use the function of that name'

/**
 * A `Set` of the keys of each source that pass its test.
 *
 * @param least How many that is sure to be, so that a result that is far too large is refused at once.
 */
function gather(name: string, least: number, ...sources: [SetLike, (key: unknown) => unknown][]): Set<unknown> {
  checkLimit(name, SET, least, USE_FUNCTION)
  const result = new Set()
  for (const [source, passes] of sources) {
    for (const key of keysOf(source)) {
      if (!passes(key)) continue
      if (result.size === SET.most && !result.has(key)) checkLimit(name, SET, SET.most + 1, USE_FUNCTION)
      result.add(key)
    }
  }
  return result
}

/** It has the methods of ES2025 on every engine, because a user's `ReadonlySet` type may promise them. */
class BitSetView implements ReadonlySet<number> {
  readonly size: number

  constructor(private readonly bits: BitSet) {
    this.size = sizeOf(bits)
  }

  has(value: unknown): boolean {
    return isIntegerIn(value, 0, END - 1) && contains(this.bits, value)
  }

  values(): SetIterator<number> {
    return indicesOf(this.bits, 0, END, true)
  }

  keys(): SetIterator<number> {
    return this.values()
  }

  [Symbol.iterator](): SetIterator<number> {
    return this.values()
  }

  *entries(): SetIterator<[number, number]> {
    for (const index of this) yield [index, index]
  }

  forEach(callback: (value: number, key: number, set: ReadonlySet<number>) => void, thisArg?: unknown): void {
    checkCallback('forEach', callback)
    forEachIndex(this.bits, (index) => callback.call(thisArg, index, index, this))
  }

  union(value: unknown): Set<unknown> {
    const other = checkSetLike('union', value)
    return gather('union', Math.max(this.size, other.size), [this, (): boolean => true], [other, (): boolean => true])
  }

  intersection(value: unknown): Set<unknown> {
    const other = checkSetLike('intersection', value)
    const [smaller, larger] = this.size <= other.size ? [this, other] : [other, this]
    return gather('intersection', 0, [smaller, (key): boolean => larger.has(key)])
  }

  difference(value: unknown): Set<unknown> {
    const other = checkSetLike('difference', value)
    return gather('difference', this.size - other.size, [this, (key): boolean => !other.has(key)])
  }

  symmetricDifference(value: unknown): Set<unknown> {
    const other = checkSetLike('symmetricDifference', value)
    const least = Math.abs(this.size - other.size)
    return gather(
      'symmetricDifference',
      least,
      [this, (key): boolean => !other.has(key)],
      [other, (key): boolean => !this.has(key)],
    )
  }

  isSubsetOf(value: unknown): boolean {
    const other = checkSetLike('isSubsetOf', value)
    return this.size <= other.size && agreesOnAll(this, other, true)
  }

  isSupersetOf(value: unknown): boolean {
    const other = checkSetLike('isSupersetOf', value)
    return this.size >= other.size && agreesOnAll(other, this, true)
  }

  isDisjointFrom(value: unknown): boolean {
    const other = checkSetLike('isDisjointFrom', value)
    return this.size <= other.size ? agreesOnAll(this, other, false) : agreesOnAll(other, this, false)
  }
}

/**
 * A view for code that takes a `ReadonlySet<number>`, such as a component or the built-in `Set` methods. It iterates in
 * ascending order, and its `has` is false for anything that is not a member. Its own `union` and the like return a
 * built-in `Set`, on every engine. Keep the set in your state, and make the view where it is needed. For a set of 2^31
 * members or more, use this library's functions and not a view. Some engines' built-in methods give wrong answers at
 * that size, and the view's own methods visit the members one by one.
 *
 * @example
 * const selected = B.asReadonlySet(B.of(9, 2))
 * assert.deepEqual([selected.size, selected.has(9), selected.has(-1), [...selected]], [2, true, false, [2, 9]])
 *
 * @cost O(1). The view's `has` is O(depth), and its other methods pay for each member that they visit.
 * @throws TypeError if `bits` is not a set.
 * @throws RangeError from a method whose result would exceed 2^24 members. It may take seconds to find that out.
 * @category Views
 */
export function asReadonlySet(bits: BitSet): ReadonlySet<number> {
  return new BitSetView(detached(checkSet('asReadonlySet', bits)))
}
