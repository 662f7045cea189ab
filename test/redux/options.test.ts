import { configureStore } from '@reduxjs/toolkit'
import * as B from 'persistent-bitset'
import { devToolsOptions, middlewareOptions } from 'persistent-bitset/redux'
import { deepFreeze, nodesOf, throughJson } from '../support/checks.js'
import { watchFirstChild } from '../support/nodes.js'
import { randomIndices } from '../support/random.js'
import { watchConsole } from './console.js'

watchConsole()

/** A store whose actions are merged into its state. */
const storeOf = (preloadedState: object, options?: typeof middlewareOptions) =>
  configureStore({
    reducer: (state = {}, action) => ({ ...state, ...action['payload'] }),
    middleware: (getDefault) => getDefault(options),
    preloadedState,
  })

/** A set with a leaf, two levels under the root, that counts how often it is looked at. */
function watchedSet() {
  const bits = throughJson(B.of(1, 2, 50_000, 50_001))
  return { bits, counter: watchFirstChild(bits['root'][2]) }
}

describe('in a plain reducer, a leaf that an edit leaves alone', () => {
  function readsWith(options?: typeof middlewareOptions) {
    const { bits, counter } = watchedSet()
    const store = storeOf({ rows: bits }, options)
    store.dispatch({ type: 'merge' })
    counter.reads = 0
    store.dispatch({ type: 'merge', payload: { rows: B.flip(bits, 50_002) } })
    store.dispatch({ type: 'merge' })
    return counter.reads
  }

  test('is read again by the default checks', () => expect(readsWith()).toBeGreaterThan(1))
  test('is not with the options', () => expect(readsWith(middlewareOptions)).toBe(0))
})

test('in the state of a plain reducer, the nodes under a root are frozen and a change to the rest is reported', () => {
  const store = storeOf({ rows: B.of(1, 2, 5000, 5001) }, middlewareOptions)
  for (const rows of [undefined, B.flip(store.getState().rows, 5002), Object.freeze(B.of(7, 8, 9000))]) {
    store.dispatch({ type: 'merge', payload: rows && { rows } })
    const kept = store.getState().rows
    expect([...nodesOf(kept)].filter((node) => !Object.isFrozen(node))).toEqual([kept['root']])
    kept['root'][1]++
    expect(() => store.dispatch({ type: 'merge' })).toThrow("between dispatches, in the path 'rows.root.1'")
  }
})

test('an edit has only its new nodes looked at', () => {
  const store = storeOf({ rows: B.fromIterable(randomIndices(1, 1_000_000, 0.01)) }, middlewareOptions)
  // Toolkit's other check reads a set once, when it is loaded.
  store.dispatch({ type: 'merge' })
  const freeze = jest.spyOn(Object, 'freeze')
  const isFrozen = jest.spyOn(Object, 'isFrozen')
  store.dispatch({ type: 'merge', payload: { rows: B.flip(store.getState().rows, 77) } })
  expect(freeze.mock.calls.filter(([value]) => Array.isArray(value))).toHaveLength(2)
  // The children of the root and of one branch, among 1,000 nodes.
  expect(new Set(isFrozen.mock.calls.flat().filter(Array.isArray)).size).toBeLessThan(70)
})

test('a mutation elsewhere is still reported, as is a set that was replaced in place', () => {
  for (const mutate of [(state) => state.list.push(1), (state) => (state.rows = B.of(3, 4))]) {
    const store = storeOf({ rows: B.of(1, 2), list: [], nothing: null }, middlewareOptions)
    mutate(store.getState())
    expect(() => store.dispatch({ type: 'merge' })).toThrow('A state mutation was detected')
  }
})

test('the checks take as immutable what Redux Toolkit does, but for a set whose root is not frozen', () => {
  const { isImmutable } = middlewareOptions.immutableCheck
  expect([1, null, () => {}, Object.freeze({}), B.full, deepFreeze(B.of(1, 2))].filter((v) => !isImmutable(v))).toEqual(
    [],
  )
  expect([{}, [], B.of(1), B.of(1, 2), Object.freeze(B.of(1, 2))].filter(isImmutable)).toEqual([])
})

test('DevTools is given readable states and actions', () => {
  const payload = B.of(1, 2, 3)
  expect(devToolsOptions.stateSanitizer({ rows: payload })).toEqual({ rows: 'BitSet(3) {1-3}' })
  expect(devToolsOptions.actionSanitizer({ type: 'add', payload })).toEqual({ type: 'add', payload: 'BitSet(3) {1-3}' })
})
