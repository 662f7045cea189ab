// What Redux Toolkit's two development checks are told of a value.
import { isPlainObject } from '../calls/options.js'
import { freezeBelowRoot, isJustASet, rootOf } from '../trie/bitset.js'

/**
 * Redux Toolkit's own rule. The nodes under a set's root are first frozen, which costs only the new ones. The root is
 * left for Toolkit to watch: outside Immer, `lodash.merge` skips a frozen object in silence, but changes a root.
 */
export function isImmutable(value: unknown): boolean {
  if (!isJustASet(value)) return typeof value !== 'object' || Object.isFrozen(value)
  if (Object.isFrozen(rootOf(value))) return Object.isFrozen(value)
  freezeBelowRoot(value)
  return false
}

const verdicts = new WeakMap<object, boolean>()

/** The search also enters `ignoredPaths`, whose depth could overflow the stack. What is deeper stays unsettled. */
const DEEPEST = 100

/**
 * Whether a value is plain data that is frozen throughout, so that no later check could find more than the first.
 * A bigint is never settled, because `getEntries` is not told whether the app allowed it or had it reported.
 */
function isSettled(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object') return ['undefined', 'boolean', 'number', 'string'].includes(typeof value)
  if (value === null) return true
  if (!Object.isFrozen(value)) return false
  if (!verdicts.has(value) && depth < DEEPEST) {
    // What a cycle finds when it comes back here.
    verdicts.set(value, false)
    const isPlain = Array.isArray(value) || isPlainObject(value)
    const isPartSettled = (part: unknown): boolean => isSettled(part, depth + 1)
    verdicts.set(value, isJustASet(value) || (isPlain && Object.values(value).every(isPartSettled)))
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
