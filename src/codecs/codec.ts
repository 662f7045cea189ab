import * as t from 'io-ts'
import { isIterable } from '../calls/arguments.js'
import { mustBe } from '../calls/errors.js'
import { isBitSet } from '../operations/guard.js'
import type { BitSet } from '../trie/bitset.js'

/** What was thrown, without the name of the function that threw it. The input itself may throw anything. */
function causeOf(thrown: unknown): string {
  try {
    return (thrown as Error).message.replace(/^\w+: /, '')
  } catch {
    return 'reading the value threw'
  }
}

/** A union or an intersection hands its own value on to a branch, under the number of that branch. */
function pathOf(context: t.Context): string {
  const steps = context.filter(
    ({ key, actual }, n) => key !== '' && !(n > 0 && /^\d+$/.test(key) && Object.is(actual, context[n - 1].actual)),
  )
  return steps.map(({ key }) => key).join('.')
}

/** `PathReporter` prints nothing but an error's message when there is one, so the path goes into the message. */
export function failureFrom<A>(name: string, thrown: unknown, input: unknown, context: t.Context): t.Validation<A> {
  const path = pathOf(context)
  return t.failure(input, context, `Invalid ${name}${path === '' ? '' : ` at ${path}`}: ${causeOf(thrown)}`)
}

/** Turns a reader that throws into one that fails. */
export function validateWith<A>(name: string, read: (input: unknown) => A): t.Validate<unknown, A> {
  return (input, context) => {
    try {
      return t.success(read(input))
    } catch (thrown) {
      return failureFrom(name, thrown, input, context)
    }
  }
}

/**
 * Every `from…` function checks its argument at run time, whatever its declared type `I`,
 * so it is safe to give it unknown input.
 *
 * @param fits Whether `write` takes a set, limits on size aside. A union asks `is` which of its members is to write.
 */
export function codec<I, O>(
  name: string,
  read: (input: I) => BitSet,
  write: (bits: BitSet) => O,
  fits: (bits: BitSet) => boolean = (): boolean => true,
): t.Type<BitSet, O> {
  return new t.Type(
    name,
    (u): u is BitSet => isBitSet(u) && fits(u),
    validateWith(name, (input) => read(input as I)),
    (bits) => write(bits),
  )
}

/** Narrows a reader of any iterable to arrays. An iterator could be endless, or be used up by a failed decode. */
export function arraysOnly<I>(read: (input: I) => BitSet): (input: I) => BitSet {
  return (input) => {
    if (Array.isArray(input) || ArrayBuffer.isView(input) || !isIterable(input)) return read(input)
    throw new TypeError(mustBe('decode', 'the input', 'an array or a typed array', input))
  }
}
