// The table of calls for rows that move, as it is printed, in a real store and against a plain array of rows.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { configureStore, createSlice } from '@reduxjs/toolkit'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import { requirePeer } from '../peers/require.js'
import { evaluate, recipes, tableRows } from '../support/manual.js'
import { randomSource } from '../support/random.js'

const { arrayMove } = requirePeer('@dnd-kit/sortable')
const { withHidden, dragAcross } = recipes('tables', ['withHidden', 'dragAcross'])
const CALLS = new Map(tableRows('tables', 'Action').map(([action, call]) => [action, call.slice(1, -1)]))
const KEYS = ['selected', 'starred']

const rowFor = (words) => [...CALLS.keys()].find((action) => action.startsWith(words))
const follow = (words, scope) => evaluate(`return ${CALLS.get(rowFor(words))}`, { withHidden, ...scope })
const where = (list, passes) => B.fromBooleans(list.map(passes))
const column = (list, key) => where(list, (row) => row[key] === true)
const setsOf = (list) => Object.fromEntries(KEYS.map((key) => [key, column(list, key)]))

const below = (end, random) => Math.floor(random() * end)
const someOf = (list, random, share = random() ** 3) => list.filter(() => random() < share)
const rowsIn = (list, members) => where(list, (row) => members.has(row))
const newRows = (count, random) =>
  Array.from({ length: count }, () => ({ selected: random() < 0.5, starred: random() < 0.02, price: random() }))
const clearRows = (count, random) => newRows(count, random).map(({ price }) => ({ price }))
const byPrice = (list, random, sign = random() - 0.5) => list.toSorted((a, b) => sign * (a.price - b.price))

/** Checks what a view shows, and then selects other rows in it. */
function editInView(list, view, state, words, scope, random) {
  for (const key of KEYS) assert.deepEqual(follow(words, { bits: state[key], ...scope }), column(view, key))
  const [shown, ticked] = [new Set(view), new Set(someOf(view, random, 0.5))]
  const edited = (row) => ({ ...row, selected: ticked.has(row), starred: ticked.has(row) })
  return [list.map((row) => (shown.has(row) ? edited(row) : row)), { ...scope, positions: rowsIn(view, ticked) }]
}

/** Each acts on a list. It gives the new list, and the values that its call in the table names. */
const ACTIONS = {
  'Insert or delete adjacent'(list, random) {
    const at = below(list.length + 1, random)
    const [removed, items] = [below(random() * (list.length - at + 1), random), clearRows(below(99, random), random)]
    return [list.toSpliced(at, removed, ...items), { at, removed, items }]
  },
  'Delete the scattered'(list, random) {
    const gone = new Set(someOf(list, random))
    return [list.filter((row) => !gone.has(row)), { rows: rowsIn(list, gone) }]
  },
  'Insert scattered'(list, random) {
    const [longer, added] = [[...list], clearRows(below(50, random), random)]
    for (const row of added) longer.splice(below(longer.length + 1, random), 0, row)
    return [longer, { rows: rowsIn(longer, new Set(added)) }]
  },
  'Drag the `rows`, so'(list, random) {
    const block = new Set(someOf(list, random))
    const others = list.filter((row) => !block.has(row))
    const to = below(others.length + 1, random)
    return [others.toSpliced(to, 0, ...block), { rows: rowsIn(list, block), to }]
  },
  'Drag the `rows` to just'(list, random) {
    const [block, gap] = [new Set(someOf(list, random)), below(list.length + 1, random)]
    const [above, under] = [list.slice(0, gap), list.slice(gap)].map((part) => part.filter((row) => !block.has(row)))
    return [[...above, ...block, ...under], { rows: rowsIn(list, block), gap }]
  },
  Reverse: (list) => [list.toReversed(), { list }],
  Sort(list, random) {
    const sorted = byPrice(list, random)
    return [sorted, { newPosition: list.map((row) => sorted.indexOf(row)) }]
  },
  'From a filtered'(list, random, state) {
    const view = someOf(list, random, random())
    const visible = rowsIn(list, new Set(view))
    return editInView(list, view, state, 'From the list to a filtered', { visible }, random)
  },
  'From a sorted'(list, random, state) {
    const view = byPrice(someOf(list, random, random()), random)
    const order = view.map((row) => list.indexOf(row))
    return editInView(list, view, state, 'From the list to a sorted', { order }, random)
  },
}

test('every row of the table is followed here', () => {
  const followed = [...Object.keys(ACTIONS), 'From the list to a filtered', 'From the list to a sorted'].map(rowFor)
  assert.deepEqual(followed.sort(), [...CALLS.keys()].sort())
})

test('any sequence of those actions keeps two sets right, in a store with its development checks', (t) => {
  assert.notEqual(process.env.NODE_ENV, 'production')
  const errors = t.mock.method(console, 'error')
  function act(state, { payload: { words, scope } }) {
    for (const key of KEYS) state[key] = follow(words, { bits: state[key], ...scope })
  }
  const steps = fc.array(fc.constantFrom(...Object.keys(ACTIONS)), { maxLength: 25, size: 'max' })
  const follows = fc.property(fc.constantFrom(0, 5, 100, 2500), steps, fc.nat(), (length, steps, seed) => {
    const random = randomSource(seed)
    let list = newRows(length, random)
    const { reducer, actions } = createSlice({ name: 'rows', initialState: setsOf(list), reducers: { act } })
    const store = configureStore({ reducer })
    for (const words of steps) {
      const [next, scope] = ACTIONS[words](list, random, store.getState())
      store.dispatch(actions.act({ words, scope }))
      list = next
      assert.deepEqual(store.getState(), setsOf(list))
    }
  })
  fc.assert(follows, { seed: 1, numRuns: 200 })
  assert.equal(errors.mock.callCount(), 0)
})

test('the selection, dragged back and forth between two lists in a store, takes both sets along', () => {
  function drag(state, { payload: { from, to, at } }) {
    const rows = state[from].selected
    for (const key of KEYS) {
      const { bits, other } = dragAcross(state[from][key], state[to][key], rows, at)
      state[from][key] = bits
      state[to][key] = other
    }
  }
  const length = fc.constantFrom(0, 1, 100, 2500)
  const follows = fc.property(length, length, fc.array(fc.nat(1)), fc.nat(), (first, second, sources, seed) => {
    const random = randomSource(seed)
    const lists = [newRows(first, random), newRows(second, random)]
    const { reducer, actions } = createSlice({ name: 'board', initialState: lists.map(setsOf), reducers: { drag } })
    const store = configureStore({ reducer })
    for (const from of sources) {
      const to = 1 - from
      const at = below(lists[to].length + 1, random)
      store.dispatch(actions.drag({ from, to, at }))
      lists[to] = lists[to].toSpliced(at, 0, ...lists[from].filter((row) => row.selected))
      lists[from] = lists[from].filter((row) => !row.selected)
      assert.deepEqual(store.getState(), lists.map(setsOf))
    }
  })
  fc.assert(follows, { seed: 1 })
})

test("for one row, `to` is that of dnd-kit's arrayMove", () => {
  const list = newRows(40, randomSource(1))
  for (const from of list.keys()) {
    for (const to of list.keys()) {
      const moved = B.move(column(list, 'selected'), B.of(from), to)
      assert.deepEqual(moved, column(arrayMove(list, from, to), 'selected'))
    }
  }
})

test('a view whose selection is unchanged gives the same set back, and a position outside it is refused', () => {
  const row = fc.record({ selected: fc.boolean(), visible: fc.boolean() })
  const holds = fc.property(fc.array(row, { maxLength: 80, size: 'max' }), (list) => {
    const [bits, visible] = [column(list, 'selected'), column(list, 'visible')]
    const order = B.toArray(visible, { reverse: true })
    const noPlace = { name: 'RangeError', message: new RegExp(`but got ${order.length}$`) }
    const noRow = { name: 'TypeError', message: /but got undefined/ }
    for (const [there, back, scope, refusal] of [
      ['From the list to a filtered', 'From a filtered', { visible }, noPlace],
      ['From the list to a sorted', 'From a sorted', { order }, noRow],
      ['From the list to a sorted', 'From a sorted', { order: Uint32Array.from(order) }, noRow],
    ]) {
      assert.equal(follow(back, { bits, positions: follow(there, { bits, ...scope }), ...scope }), bits)
      assert.throws(() => follow(back, { bits, positions: B.of(order.length), ...scope }), refusal)
    }
  })
  fc.assert(holds, { seed: 1 })
})
