import { formatOf } from '../trie/bitset.js'
import { describe, kindOf, mustBe } from './errors.js'

/** An instance of a class may be options, but an array, with its `reverse`, may not. */
const isOptions = (value: unknown): value is object => typeof value === 'object' && kindOf(value) === 'Object'

/** The options object, or an empty one. An option that is `undefined` counts as left out. */
export const checkOptions = <K extends string>(
  name: string,
  options: unknown,
  known: readonly K[],
): Partial<Record<K, unknown>> => {
  if (options === undefined) return {}
  if (!isOptions(options)) throw new TypeError(mustBe(name, 'the options', 'an object', options))
  for (const key of Object.keys(options)) {
    if (!known.some((option) => option === key)) throw new TypeError(mustBe(name, 'an option', known.join(' or '), key))
  }
  return options
}

/** One of two words. The first is the default. */
export const checkChoice = <C extends string>(name: string, option: string, value: unknown, usual: C, other: C): C => {
  if (value === undefined || value === usual) return usual
  if (value === other) return other
  throw new TypeError(mustBe(name, option, `"${usual}" or "${other}"`, value))
}

export const isPlainObject = (value: unknown): value is object => {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/**
 * Refuses a second argument, unless it says nothing or the call is a callback's: `Array.from` and RxJS pass a number
 * there, and `map`, lodash and RTK Query pass a third argument too.
 *
 * @param advice What to write instead.
 */
export const checkNoOptions = (name: string, args: IArguments, advice = 'leave it out'): void => {
  if (args.length !== 2) return
  const second: unknown = args[1]
  if (second === undefined || typeof second === 'number') return
  const keys = isOptions(second) ? Object.keys(second) : undefined
  if (keys?.length === 0) return
  const found =
    keys && isPlainObject(second) && !formatOf(second) ? `the option ${describe(keys[0])}` : describe(second)
  throw new TypeError(
    `${name}: cannot take ${found} as a second argument; ${advice}, or if ${name} is a callback, wrap it in an arrow function`,
  )
}

/** `checkOptions` for the second of `args`, in a function that is also used as a callback. */
export const optionsIfAny = <K extends string>(
  name: string,
  args: IArguments,
  known: readonly K[],
): Partial<Record<K, unknown>> => {
  // In Chromium, reading past the end of `args` can cost more than the whole call.
  const second: unknown = args.length > 1 ? args[1] : undefined
  if (second === undefined) return {}
  if (isOptions(second) && known.some((option) => option in second)) return checkOptions(name, second, known)
  checkNoOptions(name, args, `give an object with ${known.join(' or ')}`)
  return {}
}
