// What the manual says of deep merges and of Safari, in Redux Toolkit.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { configureStore, createNextState, createSlice, current } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import * as B from 'persistent-bitset'
import { middlewareOptions } from 'persistent-bitset/redux'
import { requirePeer } from '../peers/require.js'
import { evaluate, inlineCall, inlineCode, recipes } from '../support/manual.js'
import { watchFirstChild } from '../support/nodes.js'

const lodash = requirePeer('lodash')

const first = () => B.of(1, 2, 5000, 5001)

describe('lodash.merge in a plain reducer', () => {
  function merged(before, after, options) {
    const store = configureStore({
      reducer: (state = { rows: before }, { rows }) => (rows ? lodash.merge({ ...state }, { rows }) : state),
      middleware: (getDefault) => getDefault(options),
    })
    store.dispatch({ type: 'merge', rows: after })
    return store.getState().rows
  }
  const REPORTED = /A state mutation was detected/

  test('is reported with our options, as by default', () => {
    const sets = [B.of(5), first(), B.of(7, 8), B.set(first(), 3), B.range(0, 1024), B.range(7, 2 ** 40), B.of(2 ** 40)]
    for (const before of sets) {
      for (const after of [B.empty, ...sets.filter((bits) => bits !== before)]) {
        for (const options of [undefined, middlewareOptions])
          assert.throws(() => merged(structuredClone(before), structuredClone(after), options), REPORTED)
      }
    }
  })

  test('has no effect with them if it would change only frozen nodes', () => {
    const moved = B.of(1, 3, 5000, 5001)
    assert.throws(() => merged(first(), moved), REPORTED)
    assert.deepEqual(merged(first(), moved, middlewareOptions), first())
  })
})

test("lodash.merge in a slice's reducer damages a set, and neither the default checks nor our options report it", (t) => {
  const logs = ['error', 'warn'].map((level) => t.mock.method(console, level))
  for (const options of [undefined, middlewareOptions]) {
    const merge = (state) => void lodash.merge(state, { rows: B.of(7, 8) })
    const { reducer, actions } = createSlice({ name: 'test', initialState: { rows: first() }, reducers: { merge } })
    const store = configureStore({ reducer, middleware: (getDefault) => getDefault(options) })
    store.dispatch(actions.merge())
    assert.equal(B.isBitSet(store.getState().rows), false)
  }
  assert.deepEqual(
    logs.flatMap(({ mock }) => mock.calls),
    [],
  )
})

/** The options of `getDefaultMiddleware` that a page prints. */
const optionsIn = (page, part) => evaluate(`return { ${inlineCode(page, part)} }`)

/** A set with a leaf, far from any edit, that counts how often it is read whole. */
function watched() {
  const bits = B.union(first(), B.of(50_000, 50_001))
  return { bits, counter: watchFirstChild(bits.root[3]) }
}

describe('the advice for a set in a payload', () => {
  const advised = recipes('redux', ['skipPayloads'], { middlewareOptions }).skipPayloads

  test('keeps the check from reading it, which our options do not', () => {
    const isRead = (options) => {
      const { bits, counter } = watched()
      configureStore({ reducer: () => 0, middleware: (usual) => usual(options) }).dispatch({
        type: 'add',
        payload: bits,
      })
      return counter.reads > 0
    }
    assert.deepEqual([undefined, middlewareOptions, advised].map(isRead), [true, true, false])
  })

  test("keeps RTK Query's requests from being reported, which the payload's path alone does not", async (t) => {
    const errors = t.mock.method(console, 'error', () => {})
    async function reportsWith(options) {
      const api = createApi({
        baseQuery: fetchBaseQuery({ baseUrl: 'http://localhost', fetchFn: async () => Response.json(first()) }),
        endpoints: (build) => ({ rows: build.query({ query: () => '' }) }),
      })
      const middleware = (usual) => usual(options).concat(api.middleware)
      await configureStore({ reducer: { api: api.reducer }, middleware }).dispatch(api.endpoints.rows.initiate())
      return errors.mock.callCount()
    }
    assert.equal(await reportsWith(advised), 0)
    assert.ok((await reportsWith({ serializableCheck: { ignoredActionPaths: ['payload'] } })) > 0)
  })
})

describe('the line for Safari', () => {
  /** The manual's line, with another function in place of `flip`. */
  const line = (edit) => inlineCall('redux', 'Object.freeze(', 'state, id', { B: { flip: edit }, current })
  const [set, flip] = [B.set, B.flip].map(line)

  for (const [name, reducer, expected] of [
    ['an edit', (state) => set(state, 3), B.set(first(), 3)],
    ['two edits', (state) => [set(state, 3), flip(state, 1)], B.of(2, 3, 5000, 5001)],
    ['an edit after one that changes nothing', (state) => [set(state, 1), set(state, 3)], B.set(first(), 3)],
    ['an edit after the state was logged', (state) => [JSON.stringify(state), set(state, 3)], B.set(first(), 3)],
  ]) {
    test(`keeps the nodes from Immer in ${name}`, () => {
      const { rows } = createNextState({ rows: first() }, (state) => void reducer(state))
      assert.deepEqual([rows, Object.isFrozen(rows.root)], [expected, false])
    })
  }

  test('throws on a second edit with current(state.rows)', () => {
    const edit = (state, id) => void (state.rows = Object.freeze(B.flip(current(state.rows), id)))
    assert.throws(
      () => createNextState({ rows: first() }, (state) => [3, 4].forEach((id) => edit(state, id))),
      /expects a draft/,
    )
  })

  /** Whether a leaf that came with the first load is frozen after two edits elsewhere, in a slice like the page's. */
  function isLeafFrozen(load, keep, middleware = () => []) {
    const rows = keep(first())
    const { reducer, actions } = createSlice({
      name: 'test',
      initialState: { rows: load === 'initial' ? rows : B.empty, previous: B.empty },
      reducers: {
        fetched: (state, { payload }) => void (state.rows = payload),
        toggle(state, { payload }) {
          state.previous = state.rows
          flip(state, payload)
        },
      },
    })
    const preloadedState = load === 'preloaded' ? { rows, previous: B.empty } : undefined
    const store = configureStore({ reducer, preloadedState, middleware })
    if (load === 'fetched') store.dispatch(actions.fetched(rows))
    for (const id of [5002, 5003]) store.dispatch(actions.toggle(id))
    assert.deepEqual(store.getState().rows, B.setRange(first(), 5002, 5004))
    return Object.isFrozen(store.getState().rows.root[2])
  }

  for (const load of ['initial', 'preloaded', 'fetched']) {
    test(`helps only if a set that is ${load} has its outer object frozen too`, () =>
      assert.deepEqual([isLeafFrozen(load, Object.freeze), isLeafFrozen(load, (bits) => bits)], [false, true]))
  }

  test('in development, loses only a preloaded set to our options', () => {
    const isFrozen = (load) => isLeafFrozen(load, Object.freeze, (getDefault) => getDefault(middlewareOptions))
    assert.deepEqual(['initial', 'preloaded', 'fetched'].filter(isFrozen), ['preloaded'])
  })

  test('has the whole set read on each action in development, unless its path is ignored', () => {
    function isRead(options) {
      const { bits, counter } = watched()
      const reducers = { toggle: (state, { payload }) => void flip(state, payload) }
      const { reducer, actions } = createSlice({ name: 'test', initialState: { rows: Object.freeze(bits) }, reducers })
      const store = configureStore({ reducer, middleware: (usual) => usual(options) })
      store.dispatch(actions.toggle(3))
      counter.reads = 0
      store.dispatch(actions.toggle(4))
      return counter.reads > 0
    }
    const advised = optionsIn('redux', 'ignoredPaths')
    const choices = [undefined, middlewareOptions, advised, { ...middlewareOptions, ...advised }]
    assert.deepEqual(choices.map(isRead), [true, true, false, false])
  })

  test('keeps the state in an edit that changes nothing', () => {
    for (const [rows, edit] of [
      [first(), set],
      [B.empty, line(B.clear)],
    ]) {
      const before = { rows }
      assert.equal(
        createNextState(before, (state) => void edit(state, 1)),
        before,
      )
    }
  })
})
