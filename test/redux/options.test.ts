import { configureStore } from '@reduxjs/toolkit'
import * as B from 'persistent-bitset'
import { devToolsOptions, middlewareOptions } from 'persistent-bitset/redux'
import { deepFreeze, throughJson } from '../support/checks.js'
import { watchConsole } from './console.js'

const logs = watchConsole()

/** A store whose actions are merged into its state. */
const storeOf = (preloadedState: object, options?: typeof middlewareOptions) =>
  configureStore({
    reducer: (state = {}, action) => ({ ...state, ...action['payload'] }),
    middleware: (getDefault) => getDefault(options),
    preloadedState,
  })

/** A set with a leaf that counts how often it is looked at. */
function watchedSet() {
  const bits = throughJson(B.of(1, 2, 5000, 5001))
  const counter = { reads: 0 }
  bits['root'][2] = new Proxy(bits['root'][2], { ownKeys: (leaf) => (counter.reads++, Reflect.ownKeys(leaf)) })
  return { bits, counter }
}

describe.each([
  ['frozen', deepFreeze],
  ['not frozen', (value) => value],
])('a set that is %s', (_, keep) => {
  test.each([
    ['is read by the default checks', undefined, true],
    ['is not read with the options, in preloaded state, in new state or in an action', middlewareOptions, false],
  ])('%s', (_, options, isRead) => {
    const { bits, counter } = watchedSet()
    const preloaded = { deep: keep({ list: [bits] }) }
    counter.reads = 0
    const store = storeOf(preloaded, options)
    store.dispatch({ type: 'merge', payload: { rows: bits } })
    store.dispatch({ type: 'merge', payload: {} })
    expect(counter.reads > 0).toBe(isRead)
  })
})

test.each([
  ['beside a set', { rows: B.of(1, 2), extra: new Map() }],
  ['in an object that has the fields of a set too', { rows: { ...B.of(1, 2), extra: new Map() } }],
])('a Map %s is still reported, in the action and in the state', (_, payload) => {
  storeOf({}, middlewareOptions).dispatch({ type: 'merge', payload })
  expect(
    logs[0].mock.calls.map(([message]) => /in (an action|the state), in the path: `.*extra`/.test(message)),
  ).toEqual([true, true])
  logs[0].mockClear()
})

test('a mutation elsewhere is still reported, as is a set that was replaced in place', () => {
  for (const mutate of [(state) => state.list.push(1), (state) => (state.rows = B.of(3, 4))]) {
    const store = storeOf({ rows: B.of(1, 2), list: [], nothing: null }, middlewareOptions)
    mutate(store.getState())
    expect(() => store.dispatch({ type: 'merge' })).toThrow('A state mutation was detected')
  }
})

test('the checks take as immutable what Redux Toolkit does, and sets', () => {
  const values = [1, null, Object.freeze({}), B.of(1, 2), {}, []]
  expect(values.map(middlewareOptions.immutableCheck.isImmutable)).toEqual([true, true, true, true, false, false])
})

test('DevTools is given readable states and actions', () => {
  const payload = B.of(1, 2, 3)
  expect(devToolsOptions.stateSanitizer({ rows: payload })).toEqual({ rows: 'BitSet(3) {1-3}' })
  expect(devToolsOptions.actionSanitizer({ type: 'add', payload })).toEqual({ type: 'add', payload: 'BitSet(3) {1-3}' })
})
