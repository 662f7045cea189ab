import { kindOf, mustBe } from './errors.js'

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

/** Whether a callback's second argument is options: `map` passes a position, and zod a context, which have none. */
export const hasOption = <K extends string>(
  second: unknown,
  known: readonly K[],
): second is Partial<Record<K, unknown>> => isOptions(second) && known.some((option) => option in second)

/** `checkOptions` for a function that is also used as a callback. */
export const optionsIfAny = <K extends string>(
  name: string,
  second: unknown,
  known: readonly K[],
): Partial<Record<K, unknown>> => (hasOption(second, known) ? checkOptions(name, second, known) : {})
