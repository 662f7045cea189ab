// Gives a function its two call forms, `f(bits, x)` and `f(x)(bits)`, told apart by the number of
// arguments. Both check `x` at once, so `set(bits)` is an error rather than a function.
import type { BitSet } from '../trie/bitset.js'
import { checkSet } from './arguments.js'

// In each type the data-first form comes last, because TypeScript infers from the last overload
// when a function is passed as a value, as in `indices.reduce(set, empty)`. They are aliases and not
// interfaces so that a user's own declarations can spell them out without importing them.

export type Dual<Args extends unknown[], R> = {
  (...args: Args): (bits: BitSet) => R
  (bits: BitSet, ...args: Args): R
}

export type AtIndex<R> = {
  (index: number): (bits: BitSet) => R
  (bits: BitSet, index: number): R
}

export type FromIndex<R> = {
  (from: number): (bits: BitSet) => R
  (bits: BitSet, from: number): R
}

export type OverRange<R> = {
  (from: number, to: number): (bits: BitSet) => R
  (bits: BitSet, from: number, to: number): R
}

export type OfTwoSets<R> = {
  (b: BitSet): (a: BitSet) => R
  (a: BitSet, b: BitSet): R
}

export type WithPredicate<R> = {
  (predicate: (index: number) => boolean): (bits: BitSet) => R
  (bits: BitSet, predicate: (index: number) => boolean): R
}

const wrongCount = (name: string, arity: number, count: number, hint: string | undefined): TypeError => {
  const advice = hint !== undefined && count > arity ? `; ${hint}` : ''
  return new TypeError(`${name}: takes ${arity} arguments, or ${arity - 1} in a pipe, but got ${count}${advice}`)
}

/** `Array.prototype.reduce` passes a position and the array after the two arguments that matter. */
const isFromReduce = (count: number, position: unknown, list: unknown): boolean =>
  count === 4 && typeof position === 'number' && typeof list === 'object' && list !== null

/**
 * For a function of a set and one more argument.
 *
 * @param hint What to use instead, for callers who pass the arguments of one of Java's overloads.
 */
export const dual = <X, R>(
  name: string,
  check: (name: string, x: unknown) => X,
  body: (bits: BitSet, x: X) => R,
  hint?: string,
): Dual<[X], R> => {
  function dataLast(x: X): (bits: BitSet) => R {
    return (bits) => body(checkSet(name, bits), x)
  }
  // Named parameters, because a rest array would be allocated on every call.
  return function (first: unknown, second: unknown, third: unknown, fourth: unknown): unknown {
    const count = arguments.length
    if (count === 2 || isFromReduce(count, third, fourth)) return body(checkSet(name, first), check(name, second))
    if (count === 1) return dataLast(check(name, first))
    throw wrongCount(name, 2, count, hint)
  } as Dual<[X], R>
}

/** For a function of a set and several more arguments. `arity` counts the set too. */
export const dualOf = <Args extends unknown[], R>(
  name: string,
  arity: number,
  check: (name: string, ...args: unknown[]) => Args,
  body: (bits: BitSet, ...args: Args) => R,
  hint?: string,
): Dual<Args, R> =>
  ((...args: unknown[]) => {
    if (args.length === arity) return body(checkSet(name, args[0]), ...check(name, ...args.slice(1)))
    if (args.length !== arity - 1) throw wrongCount(name, arity, args.length, hint)
    const checked = check(name, ...args)
    return (bits: BitSet) => body(checkSet(name, bits), ...checked)
  }) as Dual<Args, R>
