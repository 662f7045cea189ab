import { runInNewContext } from 'node:vm'
import * as B from 'persistent-bitset'
import * as M from './model.js'
import { throughJson } from './nodes.js'

export { countNewNodes, nodesOf, throughJson } from './nodes.js'

/** The set is valid, and is exactly the one canonical form of the model. */
export function expectSet(bits: B.BitSet, model: M.Runs): void {
  expect(JSON.stringify(bits)).toBe(JSON.stringify(M.stored(model)))
  expect(B.isBitSet(bits)).toBe(true)
}

/** The set for a model, made without the library. */
export const setOf = (model: M.Runs) => M.stored(model) as B.BitSet

export function deepFreeze<A>(value: A): A {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

/** A value as it comes back from JSON and from `structuredClone`, each also deep-frozen. Engines lay these out differently. */
export const copiesOf = <A>(value: A): A[] =>
  [throughJson, structuredClone].flatMap((copy) => [copy(value), deepFreeze(copy(value))])

/** A set as the library builds it, that deep-frozen, and its copies. */
export const formsOf = (model: M.Runs): B.BitSet[] => [
  B.fromRanges(model),
  deepFreeze(B.fromRanges(model)),
  ...copiesOf(setOf(model)),
]

export function expectError(action: () => unknown, type: ErrorConstructor, message: RegExp | string): void {
  expect(action).toThrow(type)
  expect(action).toThrow(message)
}

/** The result of `run`, which fails after `timeout` ms. Jest itself cannot time out synchronous code. */
export const unlessStuck = <A>(run: () => A, timeout: number): A => runInNewContext('run()', { run }, { timeout })
