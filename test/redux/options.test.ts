import { configureStore, isPlain } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import * as B from 'persistent-bitset'
import { devToolsOptions, middlewareOptions } from 'persistent-bitset/redux'
import { deepFreeze, nodesOf, throughJson } from '../support/checks.js'
import { randomIndices } from '../support/random.js'
import { watchConsole } from './console.js'

const logs = watchConsole()

/** The path that each error has named since the last call. */
function takeReportedPaths(): string[] {
  const paths = logs[0].mock.calls.map(([message]) => /`(.*?)`/.exec(message)![1])
  logs[0].mockClear()
  return paths
}

/** A store whose actions are merged into its state. */
const storeOf = (preloadedState: object, options?: typeof middlewareOptions) =>
  configureStore({
    reducer(state = {}, action) {
      const next = { ...state, ...action['payload'] }
      return action.type === 'freeze' ? Object.freeze(next) : next
    },
    middleware: (getDefault) => getDefault(options),
    preloadedState,
  })

/** A set with a leaf, two levels under the root, that counts how often it is looked at. */
function watchedSet() {
  const bits = throughJson(B.of(1, 2, 50_000, 50_001))
  const counter = { reads: 0 }
  bits['root'][2][2] = new Proxy(bits['root'][2][2], { ownKeys: (leaf) => (counter.reads++, Reflect.ownKeys(leaf)) })
  return { bits, counter }
}

describe.each([
  ['frozen', deepFreeze, 0],
  ['not frozen', (value) => value, 1],
])('a set that is %s', (_, keep, toFreeze) => {
  function readsWith(options?: typeof middlewareOptions) {
    const { bits, counter } = watchedSet()
    const preloaded = { deep: keep({ list: [bits] }) }
    counter.reads = 0
    const store = storeOf(preloaded, options)
    store.dispatch({ type: 'merge', payload: { rows: bits } })
    store.dispatch({ type: 'merge', payload: {} })
    return counter.reads
  }

  test('is read by the default checks', () => expect(readsWith()).toBeGreaterThan(1))
  test('is only frozen with the options, in preloaded state, in new state or in an action', () =>
    expect(readsWith(middlewareOptions)).toBe(toFreeze))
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
  const freeze = jest.spyOn(Object, 'freeze')
  const isFrozen = jest.spyOn(Object, 'isFrozen')
  store.dispatch({ type: 'merge', payload: { rows: B.flip(store.getState().rows, 77) } })
  expect(freeze.mock.calls.filter(([value]) => Array.isArray(value))).toHaveLength(2)
  // The children of the root and of one branch, among 1,000 nodes.
  expect(new Set(isFrozen.mock.calls.flat().filter(Array.isArray)).size).toBeLessThan(70)
})

describe('frozen state beside a set', () => {
  const table = () => Array.from({ length: 10_000 }, (_, id) => ({ id, tags: ['a'], note: null }))

  /** How many values the serializability check looks at as RTK Query caches the table, and in three later actions. */
  async function checksWith({ serializableCheck, ...others }: Partial<typeof middlewareOptions>) {
    const isSerializable = jest.fn(isPlain)
    const api = createApi({
      baseQuery: () => ({ data: table() }),
      endpoints: (build) => ({ table: build.query({ query: () => '' }) }),
    })
    const store = configureStore({
      reducer: { api: api.reducer, rows: (rows = B.empty, action) => action['rows'] ?? rows },
      middleware: (getDefault) =>
        getDefault({ ...others, serializableCheck: { ...serializableCheck, isSerializable } }).concat(api.middleware),
    })
    await store.dispatch(api.endpoints.table.initiate(undefined))
    const counts = [isSerializable.mock.calls.length]
    for (const row of [1, 2, 3]) {
      isSerializable.mockClear()
      store.dispatch({ type: 'select', rows: B.of(row) })
      counts.push(isSerializable.mock.calls.length)
    }
    store.dispatch(api.util.resetApiState())
    return counts
  }

  test('is checked once, and then costs no more than by default', async () => {
    const [ours, defaults] = [await checksWith(middlewareOptions), await checksWith({})]
    expect(ours[0]).toBeGreaterThan(40_000)
    for (const n of [0, 1, 2, 3]) expect(ours[n]).toBeLessThanOrEqual(defaults[n])
  })

  describe.each([
    ['isSerializable', (value) => typeof value === 'bigint' || isPlain(value), []],
    ['ignoredPaths', isPlain, [/\.balance$/]],
  ])('with bigints that %s allows', (_, allows, ignoredPaths) => {
    /** How many values the check looks at in an action that changes nothing. */
    function checksOf(rows: number, own: object) {
      const isSerializable = jest.fn(allows)
      const serializableCheck = { ...middlewareOptions.serializableCheck, isSerializable, ignoredPaths, ...own }
      const accounts = deepFreeze(Array.from({ length: rows }, (_, id) => ({ id, balance: 1n })))
      const store = storeOf({ accounts, rows: B.of(1, 2) }, { ...middlewareOptions, serializableCheck })
      store.dispatch({ type: 'merge' })
      isSerializable.mockClear()
      store.dispatch({ type: 'merge' })
      const count = isSerializable.mock.calls.length
      store.dispatch({ type: 'merge', payload: { extra: new Map() } })
      expect(takeReportedPaths()).toEqual(['payload.extra', 'extra'])
      return count
    }

    test('is read on every action', () => expect(checksOf(1000, {})).toBeGreaterThan(1000))
    test.each([{ ignoredPaths: ['accounts'] }, { disableCache: false }])('is not with %j', (own) =>
      expect(checksOf(1000, own)).toBe(checksOf(1, own)),
    )
  })

  test('with disableCache: false, a set is read when its slice changes, and a bigint is still reported', () => {
    const { bits, counter } = watchedSet()
    const serializableCheck = { ...middlewareOptions.serializableCheck, disableCache: false }
    const store = storeOf({ slice: deepFreeze({ bits }) }, { ...middlewareOptions, serializableCheck })
    const isRead = (payload: object) => {
      counter.reads = 0
      store.dispatch({ type: 'merge', payload })
      return counter.reads > 0
    }
    expect([{}, { other: 1 }, { slice: Object.freeze({ bits, page: 2 }) }].map(isRead)).toEqual([true, false, true])
    for (const payload of [{ accounts: deepFreeze([{ balance: 1n }]) }, {}]) store.dispatch({ type: 'merge', payload })
    expect(takeReportedPaths()).toEqual(['payload.accounts.0.balance', 'accounts.0.balance', 'accounts.0.balance'])
  })

  const cycle = {}
  Object.freeze(Object.assign(cycle, { cycle }))

  test.each([
    ['a frozen Map', Object.freeze(new Map())],
    ['a Map', new Map()],
    ['a function', () => {}],
    ['a bigint', 1n],
    ['a cycle', cycle],
  ])('%s deep in it is reported on every action, as by default', (_, value) => {
    const state = { deep: Object.freeze([Object.freeze({ rows: B.empty }), Object.freeze({ value })]) }
    for (const options of [undefined, middlewareOptions]) {
      const store = storeOf(state, options)
      for (let n = 0; n < 3; n++) store.dispatch({ type: 'merge' })
      expect(logs[0].mock.calls.map(([message]) => message.includes('`deep.1.value'))).toEqual([true, true, true])
      logs[0].mockClear()
    }
  })

  test('a list 20,000 deep under ignoredPaths does not overflow the stack, or hide what is beside it', () => {
    let list = null
    for (let n = 0; n < 20_000; n++) list = Object.freeze({ next: list })
    const serializableCheck = { ...middlewareOptions.serializableCheck, ignoredPaths: ['list'] }
    const store = storeOf(Object.freeze({ list, rows: B.of(1) }), { ...middlewareOptions, serializableCheck })
    for (const payload of [{}, { extra: 1n }]) store.dispatch({ type: 'freeze', payload })
    expect(takeReportedPaths()).toEqual(['payload.extra', 'extra'])
  })

  test('a Map that is put later under a shallow freeze is reported', () => {
    const inner = {}
    const store = storeOf({ outer: Object.freeze({ inner }) }, middlewareOptions)
    store.dispatch({ type: 'merge' })
    Object.assign(inner, { extra: new Map() })
    store.dispatch({ type: 'merge' })
    expect(logs[0].mock.calls).toEqual([expect.arrayContaining([expect.stringContaining('`outer.inner.extra`')])])
    logs[0].mockClear()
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
