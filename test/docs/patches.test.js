// The recipes that get sharing back and validate a patch, as they are printed.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import { middlewareOptions } from 'persistent-bitset/redux'
import { inlineCall, recipes } from '../support/manual.js'
import { countNewNodes, nodesOf, throughJson } from '../support/nodes.js'
import { randomIndices } from '../support/random.js'

const reshared = inlineCall('redux', 'B.diff(old, fresh)', 'old, fresh')
const { Patch } = recipes('storage', ['TwoSets', 'Patch'], { t })
const someSets = fc.oneof(
  fc.constantFrom(B.empty, B.full, B.range(31, 2 ** 40)),
  fc.subarray([0, 1, 31, 5000, 5001, 2 ** 32, B.MAX_INDEX]).map(B.fromIterable),
)

test('a set that gets its sharing back equals the fresh one, and is the old one if nothing changed', () => {
  const follows = fc.property(someSets, someSets.map(throughJson), (old, fresh) => {
    assert.deepEqual(reshared(old, fresh), fresh)
    assert.equal(reshared(old, fresh) === old, B.equals(old, fresh))
  })
  fc.assert(follows, { seed: 1, numRuns: 500 })
})

test('in a store, a fetched set with one changed bit then costs one path, and an unchanged one nothing', () => {
  const old = B.fromIterable(randomIndices(1, 1_000_000, 0.5))
  const fresh = B.fromWords(B.toWords(B.flip(old, 777_777)))
  const fetched = (state, { payload }) => void (state.rows = reshared(state.rows, payload))
  const { reducer, actions } = createSlice({ name: 'rows', initialState: { rows: old }, reducers: { fetched } })
  const store = configureStore({ reducer, middleware: (getDefault) => getDefault(middlewareOptions) })

  store.dispatch(actions.fetched(fresh))
  const state = store.getState()
  assert.deepEqual(state.rows, fresh)
  assert.deepEqual([countNewNodes(fresh, old), countNewNodes(state.rows, old)], [nodesOf(fresh).size, 3])
  store.dispatch(actions.fetched(throughJson(fresh)))
  assert.equal(store.getState(), state)
})

test('the codec for a patch accepts what applyPatch does, and no more', () => {
  const agrees = fc.property(someSets, someSets, (added, removed) => {
    const decoded = Patch.decode(throughJson({ added, removed }))
    if (E.isLeft(decoded)) assert.throws(() => B.applyPatch(B.empty, { added, removed }), /must be disjoint/)
    else assert.deepEqual(B.applyPatch(B.empty, decoded.right), added)
  })
  fc.assert(agrees, { seed: 1, numRuns: 500 })
  for (const value of [null, {}, { added: B.empty }, { added: [1], removed: [2] }])
    assert.ok(E.isLeft(Patch.decode(value)))
})
