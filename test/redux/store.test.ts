// The real Redux Toolkit, with its default middleware.
import { Worker } from 'node:worker_threads'
import { configureStore, createSelector, createSlice, isDraft, type PayloadAction } from '@reduxjs/toolkit'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import * as A from '../support/arbitraries.js'
import { everyCall } from '../support/calls.js'
import { countNewNodes, nodesOf, setOf, throughJson } from '../support/checks.js'
import { randomIndices } from '../support/random.js'
import { shareOfRuns } from '../support/seed.js'
import { watchConsole } from './console.js'

interface State {
  a: B.BitSet
  b: B.BitSet
  result?: unknown
}

function storeWith(initialState: State, edit: (state: State, payload: never) => void) {
  const slice = createSlice({
    name: 'test',
    initialState,
    reducers: { edit: (state, action: PayloadAction<unknown>) => void edit(state, action.payload as never) },
  })
  const store = configureStore({ reducer: slice.reducer })
  return { store, dispatch: (payload?: unknown) => (store.dispatch(slice.actions.edit(payload)), store.getState()) }
}

const logs = watchConsole()

test('the middleware is on: it warns of a native Set', () => {
  storeWith({ a: B.empty, b: B.empty }, (state) => (state.result = new Set())).dispatch()
  expect(logs[0]).toHaveBeenCalled()
  logs[0].mockClear()
})

const CALLS = everyCall((bits) => B.slice(bits, 0, 3000))

test('the list of calls leaves out no function that takes a set', () => {
  const missing = Object.keys(B).filter((name) => typeof B[name] === 'function' && !Object.hasOwn(CALLS, name))
  expect(missing.filter((name) => !/^(of$|range$|from|readRoaring)/.test(name))).toEqual([])
})

describe.each([
  ['drafts', false],
  ['drafts whose nodes were already read, and so are drafts too', true],
])('with %s', (_, readFirst) => {
  test.each(Object.entries(CALLS))('%s gives what it gives outside the store', (_, call) => {
    fc.assert(
      fc.property(A.listableRuns(2 ** 17), A.listableRuns(2 ** 17), A.index(2 ** 17), (a, b, i) => {
        const { dispatch } = storeWith({ a: setOf(a), b: setOf(b) }, (state, index: number) => {
          expect(isDraft(state.a) && isDraft(state.b)).toBe(true)
          if (readFirst) JSON.stringify(state)
          state.result = call(state.a, state.b, index)
        })
        // Serialising would throw on a revoked Proxy.
        expect(JSON.stringify(dispatch(i))).toBe(
          JSON.stringify({ a: setOf(a), b: setOf(b), result: call(setOf(a), setOf(b), i) }),
        )
      }),
      shareOfRuns(0.04),
    )
  })
})

test('a reducer that deletes the selected rows keeps a second set right', () => {
  const isAny = fc.tuple(fc.nat(), fc.constantFrom(0, 0.001, 0.02, 0.5, 1))
  fc.assert(
    fc.property(isAny, fc.array(isAny, { minLength: 1, maxLength: 4 }), ([seed, density], deletions) => {
      const starred = new Set(randomIndices(seed, 5000, density))
      let rows = Array.from({ length: 5000 }, (_, id) => id)
      const { dispatch } = storeWith({ a: B.empty, b: B.fromIterable(starred) }, (state, selection?: B.BitSet) => {
        if (selection === undefined) state.b = B.extract(state.b, B.complement(state.a))
        state.a = selection ?? B.empty
      })
      for (const [seed, density] of deletions) {
        const selected = new Set(randomIndices(seed, rows.length, density))
        const before = dispatch(B.fromIterable(selected)).b
        const after = dispatch().b
        rows = rows.filter((_, row) => !selected.has(row))
        expect(B.toArray(after)).toEqual(rows.flatMap((id, row) => (starred.has(id) ? row : [])))
        expect(after === before).toBe(B.equals(after, before))
      }
    }),
    shareOfRuns(0.2),
  )
})

test('sets and patches travel as payloads, and undo restores the set', () => {
  const [before, after] = [B.of(1, 2, 5000), B.setRange(B.of(2), 9000, 2 ** 40)]
  const { dispatch } = storeWith({ a: before, b: B.empty }, (state, payload: B.Patch | B.BitSet) => {
    if (B.isBitSet(payload)) state.b = B.union(state.b, payload)
    else state.a = B.applyPatch(state.a, payload)
  })
  const patch = B.diff(before, after)
  expect(dispatch(patch).a).toEqual(after)
  expect(dispatch(B.invertPatch(patch)).a).toEqual(before)
  expect(dispatch(B.full).b).toEqual(B.full)
})

test.each([false, true])(
  'a dispatch that changes nothing leaves the state identical (nodes read first: %s)',
  (readFirst) => {
    const a = B.of(1, 2, 5000, 5001)
    const { store, dispatch } = storeWith({ a, b: B.of(2, 5000) }, (state) => {
      if (readFirst) JSON.stringify(state)
      state.a = B.union(B.clear(B.set(state.a, 1), 3), state.b)
      state.a = B.applyPatch(B.setRange(state.a, 5000, 5002), B.diff(state.b, state.a))
      state.b = B.intersection(
        B.filter(state.b, () => true),
        throughJson(a),
      )
    })
    const count = createSelector([(state: State) => state.a], B.cardinality)
    const before = store.getState()
    count(before)
    expect(dispatch()).toBe(before)
    expect([count(store.getState()), count.recomputations()]).toEqual([4, 1])
  },
)

test('the nodes of a draft are read without a Proxy, so versions stay shared', () => {
  const big = B.fromIterable(randomIndices(1, 100_000, 0.5))
  const { dispatch } = storeWith({ a: big, b: B.flip(big, 77) }, (state) => {
    const next = B.has(state.a, 5) ? B.clear(state.a, 5) : B.set(state.a, 5)
    expect([...nodesOf(next)].some(isDraft)).toBe(false)
    state.a = next
  })
  expect(countNewNodes(dispatch().a, big)).toBe(3)
})

test('a view of a draft outlives the reducer', () => {
  let view
  storeWith({ a: B.of(1, 2, 5000), b: B.empty }, (state) => (view = B.asReadonlySet(state.a))).dispatch()
  expect([...view]).toEqual([1, 2, 5000])
})

test('state that went through JSON, structuredClone or a worker thread works as it is', async () => {
  const state = { a: B.setRange(B.of(1, 31, 2 ** 45), 4000, 90_000), b: B.full }
  const worker = new Worker(
    'const { parentPort, workerData } = require("node:worker_threads"); parentPort.postMessage(workerData)',
    { eval: true, workerData: state },
  )
  const fromWorker = await new Promise<State>((resolve, reject) =>
    worker.once('message', resolve).once('error', reject),
  )
  await worker.terminate()
  for (const copy of [throughJson(state), structuredClone(state), fromWorker]) {
    const { dispatch } = storeWith(
      copy,
      (draft, id: number) => (draft.a = B.intersection(draft.b, B.flip(draft.a, id))),
    )
    expect(B.toRangeString(dispatch(31).a)).toBe(`1,4000-89999,${2 ** 45}`)
  }
})
