// The reducers of the README, the manual, the comments and the examples, as they are printed, in real stores.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import * as toolkit from '@reduxjs/toolkit'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as B from 'persistent-bitset'
import * as options from 'persistent-bitset/redux'
import { transformSync } from 'esbuild'
import { evaluate, recipeSource, recipes } from '../support/manual.js'
import { EXPORTS } from './exports.js'

const imports = { ...toolkit, ...options, E }
const NAMES = ['initialState', 'edit', 'reducer', 'actions', 'makeStore', 'changes', 'Undo', 'openStore']
const page = recipes('redux', NAMES, imports)
const tour = recipes('docs/examples/unicode.js', ['reducer'], { letters: B.range(0, 10) })
const { slice } = recipes(
  'docs/examples/selection/store.ts',
  ['FIRST_ROW_COUNT', 'MOST_VERSIONS', 'initialState', 'current', 'withVersion', 'edit', 'slice'],
  { createSlice: toolkit.createSlice },
)

const inComments = EXPORTS.flatMap(({ name, tags }) =>
  tags
    .flatMap(({ text }) => /\breducer: (.*?=> \w+),/.exec(text)?.[1] ?? [])
    .map((code) => [name, evaluate(transformSync(`return ${code}`, { loader: 'ts' }).code)]),
)
assert.equal(inComments.length, 2)

for (const [name, reducer] of [
  ['the README', recipes('README.md', ['selection']).selection],
  ['the Redux page', page.reducer],
  ['the tour', tour.reducer],
  ['the example page', slice.reducer],
  ...inComments,
]) {
  test(`the reducer of ${name} starts beside another slice, and ignores that slice's actions`, () => {
    const other = toolkit.createSlice({ name: 'other', initialState: 0, reducers: { toggle: (n) => n + 1 } })
    const store = toolkit.configureStore({ reducer: { ours: reducer, other: other.reducer } })
    const { ours } = store.getState()
    store.dispatch({ ...other.actions.toggle(3), row: 3 })
    assert.equal(store.getState().ours, ours)
    assert.equal(store.getState().other, 1)
  })
}

test("the tour's reducer keeps no edit that changes nothing, and stops undoing at the first version", () => {
  const store = toolkit.configureStore(tour)
  const [ban, undo] = [{ type: 'ban', points: B.of(0) }, { type: 'undo' }]
  for (const [action, expected] of [
    [ban, { present: B.range(1, 10), past: [B.range(0, 10)] }],
    [undo, { present: B.range(0, 10), past: [] }],
  ]) {
    store.dispatch(action)
    const once = store.getState()
    store.dispatch(action)
    assert.deepEqual(once, expected)
    assert.equal(store.getState(), once)
  }
})

describe("the Redux page's slice", () => {
  const index = fc.constantFrom(0, 1, 31, 5000, 5001, 2 ** 32, B.MAX_INDEX)
  const step = fc.oneof(
    fc.tuple(fc.constant('toggle'), index),
    fc.tuple(fc.constant('add'), fc.array(index, { maxLength: 3 })),
    fc.tuple(fc.constantFrom('undo', 'reopen')),
  )
  const MODEL = {
    toggle: ({ rows }, id) => (rows.includes(id) ? rows.filter((row) => row !== id) : [...rows, id]),
    add: ({ rows }, ids) => [...new Set([...rows, ...ids])],
    undo: ({ previous }) => previous,
  }
  const without = (all, some) => all.filter((id) => !some.includes(id))

  const frozen = recipeSource('redux', NAMES).replace('state.rows = rows', 'state.rows = Object.freeze(rows)')
  const forSafari = evaluate(`${frozen}\nreturn { ${NAMES} }`, imports)

  for (const [name, { actions, makeStore, changes, Undo, openStore }] of Object.entries({
    'as printed': page,
    'with the advice for Safari': forSafari,
  })) {
    test(`${name}, follows a model through edits, undo and reopening, and keeps the state if nothing changes`, (t) => {
      const errors = t.mock.method(console, 'error')
      const follows = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
        let [store, model] = [makeStore(), { rows: [], previous: [] }]
        for (const [type, payload] of steps) {
          const before = store.getState()
          if (type === 'reopen') store = openStore(JSON.stringify(Undo.encode([before.previous, before.rows])))
          else {
            store.dispatch(actions[type](type === 'add' ? B.of(...payload) : payload))
            const rows = MODEL[type](model, payload).toSorted((a, b) => a - b)
            if (String(rows) === String(model.rows)) assert.equal(store.getState(), before)
            else model = { rows, previous: model.rows }
          }
          const { rows, previous } = model
          assert.deepEqual(store.getState(), { rows: B.of(...rows), previous: B.of(...previous) })
          assert.deepEqual(changes(store.getState()), {
            added: B.of(...without(rows, previous)),
            removed: B.of(...without(previous, rows)),
          })
        }
      })
      fc.assert(follows, { seed: 1, numRuns: 300 })
      assert.equal(errors.mock.callCount(), 0)
    })
  }

  test('with the advice for Safari, keeps its nodes from Immer', () => {
    const hasFrozenNodes = ({ actions, makeStore }) => {
      const store = makeStore()
      for (const id of [1, 2, 5000, 5001]) store.dispatch(actions.toggle(id))
      store.dispatch(actions.undo())
      return Object.isFrozen(store.getState().rows.root[2])
    }
    assert.deepEqual([page, forSafari].map(hasFrozenNodes), [true, false])
  })

  test('opens the last two of any number of versions, and names what is wrong with a bad one', () => {
    for (const [json, previous, rows] of [
      ['[]', B.empty, B.empty],
      ['["3"]', B.of(3), B.of(3)],
      ['["3","4","3"]', B.of(3, 4), B.of(4)],
      ['["0-9007199254740990","0-9007199254740990"]', B.full, B.empty],
    ]) {
      assert.deepEqual(page.openStore(json).getState(), { previous, rows })
    }
    assert.throws(() => page.openStore('["3","5-4"]'), /at 1: .*runs backward/)
    assert.throws(() => page.openStore('null'), /must be an array, but got null/)
  })
})
