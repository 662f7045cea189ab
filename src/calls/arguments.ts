// Each check takes the name of the public function, and returns the argument with its type proven.
import { type BitSet, FORMAT, formatOf, looksLikeBitSet } from '../trie/bitset.js'
import { DAMAGED } from '../trie/damage.js'
import { END } from '../trie/geometry.js'
import { describe, mustBe, wrongNumber } from './errors.js'

export const checkSet = (name: string, value: unknown, subject = 'the set'): BitSet => {
  if (looksLikeBitSet(value)) return value
  throw notASet(name, value, subject)
}

const notASet = (name: string, value: unknown, subject: string): TypeError => {
  const format = formatOf(value)
  if (format === undefined) return new TypeError(mustBe(name, subject, 'a BitSet', value) + hintForList(value))
  return new TypeError(
    format === FORMAT || format === BigInt(FORMAT)
      ? `${name}: ${subject} ${DAMAGED}`
      : `${name}: ${subject} is in BitSet format ${describe(format)}, but this version reads only format ${FORMAT}`,
  )
}

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' && typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function'

export const isTypedArray = (value: unknown): value is ArrayBufferView & { BYTES_PER_ELEMENT: number } =>
  ArrayBuffer.isView(value) && 'BYTES_PER_ELEMENT' in value

/** What to add to a message about a list that was given for a set or an index. */
export const hintForList = (value: unknown): string =>
  isIterable(value) ? '; use fromIterable for a list of indices, or fromBytes for bytes' : ''

export const checkOtherSet = (name: string, value: unknown): BitSet => checkSet(name, value, 'the other set')

export const isIntegerIn = (value: unknown, min: number, max: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max

export const notAnInteger = (
  name: string,
  subject: string,
  value: unknown,
  min: number,
  max: number,
  hint = '',
): Error => wrongNumber(value, mustBe(name, subject, `an integer from ${min} to ${max}`, value) + hint)

/** Returns 0 for -0. */
export const checkInteger = (name: string, subject: string, value: unknown, min: number, max: number): number => {
  if (isIntegerIn(value, min, max)) return value + 0
  throw notAnInteger(name, subject, value, min, max)
}

/** For an element of a list. The message, which gives its position, is put together only on failure. */
export const checkNumberAt = (name: string, position: number, element: unknown, min: number, max: number): number => {
  if (isIntegerIn(element, min, max)) return element
  throw notAnInteger(name, `element ${position}`, element, min, max)
}

export const checkIndex = (name: string, value: unknown): number => {
  // The usual case comes first and calls nothing, which leaves V8 room to inline the caller.
  if (typeof value === 'number' && value >>> 0 === value) return value >>> 0
  return checkLargeIndex(name, value)
}

const checkLargeIndex = (name: string, value: unknown): number => {
  if (isIntegerIn(value, 0, END - 1)) return value
  throw notAnIndex(name, value, hintForList(value))
}

export const notAnIndex = (name: string, value: unknown, hint: string): Error =>
  notAnInteger(name, 'the index', value, 0, END - 1, hint)

/** An end of a search, which may be one step outside the indices on the side that it moves to. */
export const checkBound = (name: string, subject: string, value: unknown, forward: boolean): number => {
  if (typeof value === 'number' && value >>> 0 === value) return value >>> 0
  return forward ? checkInteger(name, subject, value, 0, END) : checkInteger(name, subject, value, -1, END - 1)
}

export const checkRange = (name: string, from: unknown, to: unknown): [from: number, to: number] => {
  const start = checkInteger(name, 'from', from, 0, END)
  const end = checkInteger(name, 'to', to, 0, END)
  if (start > end) throw new RangeError(`${name}: a range needs from <= to, but got from ${start} and to ${end}`)
  return [start, end]
}

export const checkHolds = (name: string, subject: string, width: number, needed: number): number => {
  if (width >= needed) return width
  throw new RangeError(mustBe(name, subject, `at least ${needed} to hold the set`, width))
}

export const checkBoolean = (name: string, subject: string, value: unknown): boolean => {
  if (typeof value === 'boolean') return value
  throw new TypeError(mustBe(name, subject, 'true or false', value))
}

/** A callback's parameters and result cannot be checked, so `F` is taken on trust. */
export const checkCallback = <F>(name: string, value: unknown): F => {
  if (typeof value === 'function') return value as F
  throw new TypeError(mustBe(name, 'the callback', 'a function', value))
}

/**
 * Memory that is out of reach would read as empty, and each of these calls throws on it. A length or an iterator would not do:
 * in Node 20 and 22, optimised code can miss the loss in those. Nor would the array's own `some`, which a subclass may replace.
 */
export const checkMemory = <M extends ArrayBufferLike | ArrayBufferView>(name: string, memory: M): M => {
  try {
    if (!ArrayBuffer.isView(memory)) new DataView(memory)
    else if (isTypedArray(memory)) Uint8Array.prototype.some.call(memory, () => true)
    else new DataView(memory.buffer, memory.byteOffset)
    return memory
  } catch {
    throw new TypeError(
      `${name}: the input cannot be read, as its buffer was detached (by a transfer, or as WebAssembly memory grew), has shrunk, or is a Proxy`,
    )
  }
}

/** Refuses a string, which is iterable but never what was meant. */
export const checkIterable = (name: string, value: unknown, allowed: string): Iterable<unknown> => {
  if (isIterable(value)) return ArrayBuffer.isView(value) ? checkMemory(name, value) : value
  throw new TypeError(mustBe(name, 'the input', allowed, value))
}
