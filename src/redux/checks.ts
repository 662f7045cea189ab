// What Redux Toolkit's two development checks are told of a value.
import { isPlainObject } from '../calls/options.js'
import { deepFreeze, isJustASet } from '../trie/bitset.js'

/** Redux Toolkit's own rule. A set is first made to meet it, which costs only its new nodes. */
export function isImmutable(value: unknown): boolean {
  if (isJustASet(value)) deepFreeze(value)
  return typeof value !== 'object' || value === null || Object.isFrozen(value)
}

const verdicts = new WeakMap<object, boolean>()

/** Whether a value is plain data that is frozen throughout, so that no later check could find more than the first. */
function isSettled(value: unknown): boolean {
  if (typeof value !== 'object') return ['undefined', 'boolean', 'number', 'string'].includes(typeof value)
  if (value === null) return true
  if (!Object.isFrozen(value)) return false
  if (!verdicts.has(value)) {
    // What a cycle finds when it comes back here.
    verdicts.set(value, false)
    const isPlain = Array.isArray(value) || isPlainObject(value)
    verdicts.set(value, isJustASet(value) || (isPlain && Object.values(value).every(isSettled)))
  }
  return verdicts.get(value) === true
}

const checked = new WeakSet<object>()

/** It stands in for the check's own cache, which reads every node of every set whenever the state changes. */
export function getEntries(value: object): [string, unknown][] {
  if (checked.has(value) || isJustASet(value)) return []
  if (isSettled(value)) checked.add(value)
  return Object.entries(value)
}
