import { FORMAT, formatOf } from '../trie/bitset.js'

const SHOWN_CHARACTERS = 40

/** The built-in kind of an object, such as `Uint8Array`. Unlike `instanceof`, it works across realms. */
export const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1)

const classOf = (value: object): string => {
  const { name } = (Object.getPrototypeOf(value) as object | null)?.constructor ?? Object
  return typeof name === 'string' && name !== '' && name !== 'Object' ? name : kindOf(value)
}

const describeObject = (value: { _tag?: unknown }): string => {
  const tag = value._tag
  if (tag === 'Left' || tag === 'Right') return 'an Either; unwrap it first'
  if (tag === 'Some' || tag === 'None') return 'an Option; unwrap it first'
  return `an object (${classOf(value).slice(0, SHOWN_CHARACTERS)})`
}

/** A value as an error message shows it: short, however large the value is. */
export const describe = (value: unknown): string => {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value.slice(0, SHOWN_CHARACTERS)) + (value.length > SHOWN_CHARACTERS ? '...' : '')
    case 'bigint':
      return BigInt.asIntN(128, value) === value
        ? `${value}n`
        : `a ${value < 0 ? 'negative ' : ''}bigint of 128 bits or more`
    case 'function':
    case 'symbol':
      return `a ${typeof value}`
    case 'object':
      if (value === null) return 'null'
      if (Array.isArray(value)) return `an array of length ${value.length}`
      return formatOf(value) === FORMAT ? 'a BitSet' : describeObject(value)
    default:
      return String(value)
  }
}

/** The shape of nearly every message: the function, what is allowed, and what it was given. */
export const mustBe = (name: string, subject: string, allowed: string, value: unknown): string =>
  `${name}: ${subject} must be ${allowed}, but got ${describe(value)}`

/** For a value that should be one of some numbers: a `RangeError` if it is another, and otherwise a `TypeError`. */
export const wrongNumber = (value: unknown, message: string): Error =>
  typeof value === 'number' ? new RangeError(message) : new TypeError(message)
