// The table of state libraries: each safe form, beside what it says to avoid. test/browser has those that need a page.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { configureStore, createNextState } from '@reduxjs/toolkit'
import * as B from 'persistent-bitset'
import { middlewareOptions } from 'persistent-bitset/redux'
import { importPeer, requirePeer } from '../peers/require.js'
import { recipes } from '../support/manual.js'

const [deepmerge, lodash, mobx, persist, vue] = ['deepmerge', 'lodash', 'mobx', 'redux-persist', 'vue'].map(requirePeer)
const [Automerge, { createPinia, defineStore }, { default: persistedState }] = await Promise.all(
  ['@automerge/automerge', 'pinia', 'pinia-plugin-persistedstate'].map(importPeer),
)

const first = () => B.of(1, 2, 5000, 5001)
const second = () => B.of(7, 8)
const UNCLONEABLE = /could not be cloned/

test('lodash.merge in a plain reducer is reported by default, and with our options leaves the old version whole', () => {
  function mergeWith(options) {
    const store = configureStore({
      reducer: (state = { rows: first() }, { rows }) => (rows ? lodash.merge({ ...state }, { rows }) : state),
      middleware: (getDefault) => getDefault(options),
    })
    const old = store.getState().rows
    store.dispatch({ type: 'merge', rows: second() })
    return old
  }
  assert.throws(() => mergeWith(), /A state mutation was detected/)
  assert.deepEqual(mergeWith(middlewareOptions), first())
})

test('a set that is frozen on the outside keeps its nodes from Immer', () => {
  const state = createNextState({ rows: first() }, (draft) => void (draft.rows = Object.freeze(B.set(draft.rows, 3))))
  assert.deepEqual([state.rows, Object.isFrozen(state.rows.root)], [B.set(first(), 3), false])
})

test('redux-persist restores a field, and spoils a set that is a whole slice', async () => {
  async function restored(initial, edit) {
    const saved = new Map()
    const storage = { getItem: async (key) => saved.get(key), setItem: async (key, text) => saved.set(key, text) }
    async function start() {
      const reducer = (state = initial, { type }) => (type === 'edit' ? edit : state)
      const store = configureStore({
        reducer: persist.persistReducer({ key: 'k', storage }, reducer),
        middleware: () => [],
      })
      const persistor = await new Promise((resolve) => {
        const made = persist.persistStore(store, null, () => resolve(made))
      })
      return { store, persistor }
    }
    const { store, persistor } = await start()
    store.dispatch({ type: 'edit' })
    await persistor.flush()
    return (await start()).store.getState()
  }
  const { rows, page } = await restored({ rows: first(), page: 1 }, { rows: second(), page: 2 })
  assert.deepEqual([rows, page], [second(), 2])
  const slice = await restored(first(), second())
  assert.deepEqual(['_persist' in slice, B.isBitSet(slice)], [true, false])
})

test("Vue's shallowRef sees each update and can be cloned, and its deep proxies cannot", () => {
  const rows = vue.shallowRef(first())
  const count = vue.computed(() => B.cardinality(rows.value))
  assert.equal(count.value, 4)
  rows.value = second()
  assert.deepEqual([count.value, structuredClone(rows.value)], [2, second()])
  for (const proxy of [vue.ref(first()).value, vue.reactive({ rows: first() }).rows])
    assert.throws(() => structuredClone(proxy), UNCLONEABLE)
})

test("so it is with MobX's observableRef and its default", () => {
  const state = mobx.observable({ rows: first() }, { rows: mobx.observableRef })
  const counts = []
  mobx.autorun(() => counts.push(B.cardinality(state.rows)))
  mobx.runInAction(() => (state.rows = second()))
  assert.deepEqual([counts, structuredClone(state.rows)], [[4, 2], second()])
  assert.throws(() => structuredClone(mobx.observable({ rows: first() }).rows), UNCLONEABLE)
})

describe('Pinia', () => {
  const { bitSetRef } = recipes('state', ['bitSetRef'], vue)

  /** A store on a fresh page, with other state beside the set. */
  function start(rows, { saved = new Map(), hydration } = {}) {
    const pinia = createPinia().use(persistedState)
    vue.createApp({}).use(pinia)
    if (hydration) pinia.state.value = JSON.parse(hydration)
    const storage = { getItem: (key) => saved.get(key) ?? null, setItem: saved.set.bind(saved) }
    const setup = () => ({ rows, view: vue.ref({ page: 1, size: 10 }) })
    return { pinia, store: defineStore('selection', setup, { persist: { storage } })(pinia) }
  }

  for (const [name, update] of Object.entries({
    assignment: (store, rows) => (store.rows = rows),
    '$patch with an object': (store, rows) => store.$patch({ rows }),
    '$patch with a function': (store, rows) => store.$patch((state) => (state.rows = rows)),
    $state: (store, rows) => (store.$state = { rows }),
  })) {
    test(`${name} replaces the set, is seen, and is restored after a reload`, async () => {
      const saved = new Map()
      const { store } = start(bitSetRef(first()), { saved })
      const [old, count] = [store.rows, vue.computed(() => B.cardinality(store.rows))]
      assert.equal(count.value, 4)
      update(store, second())
      store.$patch({ view: { page: 2 } })
      await vue.nextTick()
      assert.deepEqual([old, structuredClone(store.rows), count.value], [first(), second(), 2])
      const reloaded = start(bitSetRef(B.empty), { saved }).store
      assert.deepEqual([structuredClone(reloaded.rows), { ...reloaded.view }], [second(), { page: 2, size: 10 }])
    })
  }

  test('an edit that changes nothing keeps the set', () => {
    const { store } = start(bitSetRef(first()))
    const old = store.rows
    store.rows = B.set(store.rows, 1)
    assert.equal(store.rows, old)
  })

  const hydrated = (makeRef) =>
    start(makeRef(B.empty), { hydration: JSON.stringify(start(makeRef(first())).pinia.state.value) }).store

  test('after server-side hydration the set is plain data', () => {
    const store = hydrated(bitSetRef)
    assert.deepEqual([structuredClone(store.rows), B.isBitSet(store.rows)], [first(), true])
  })

  test('with a shallowRef, $patch rewrites the old version, a reload loses the set, and hydration makes a proxy', async () => {
    const saved = new Map()
    const { store } = start(vue.shallowRef(first()), { saved })
    const old = store.rows
    store.$patch({ rows: second() })
    await vue.nextTick()
    assert.deepEqual([old, start(vue.shallowRef(B.empty), { saved }).store.rows], [second(), B.empty])
    assert.throws(() => structuredClone(hydrated(vue.shallowRef).rows), UNCLONEABLE)
  })
})

test('Automerge keeps one of two concurrent edits whole as bytes, and refuses a set that shares its nodes', () => {
  const edit = (doc, index) =>
    Automerge.change(
      Automerge.clone(doc),
      (draft) => (draft.rows = B.toRoaring64(B.set(B.fromRoaring64(doc.rows), index))),
    )
  const start = Automerge.from({ rows: B.toRoaring64(first()), title: 'kept' })
  const merged = Automerge.load(Automerge.save(Automerge.merge(edit(start, 3), edit(start, 2 ** 40))))
  assert.ok([3, 2 ** 40].some((index) => B.equals(B.fromRoaring64(merged.rows), B.set(first(), index))))
  assert.equal(merged.title, 'kept')

  const plain = Automerge.from({ rows: first() })
  assert.throws(() => Automerge.change(plain, (draft) => (draft.rows = B.set(plain.rows, 3))), /existing document/)
})

describe('a deep merge', () => {
  const merges = recipes('state', ['eitherIsSet', 'withDeepmerge', 'withLodash'], { deepmerge, lodash })
  const around = (n) => ({
    at: new Date(n),
    pattern: RegExp(n),
    list: [n, { n }],
    lookalike: { bitset: n, [`key${n}`]: n },
    deep: { [`own${n}`]: new Date(n), none: null },
  })

  for (const [name, usual] of [
    ['withDeepmerge', deepmerge],
    ['withLodash', (a, b) => lodash.merge({}, a, b)],
  ]) {
    test(`${name} takes a set whole, changes neither input, and merges all else as without us`, () => {
      const sets = (bits) => ({ rows: bits, nested: { rows: bits } })
      const inputs = () => [
        { ...around(1), ...sets(first()), kept: first(), replaced: first() },
        { ...around(2), ...sets(second()), replaced: { other: 1 } },
      ]
      const given = inputs()
      const expected = { ...usual(around(1), around(2)), ...sets(second()), kept: first(), replaced: { other: 1 } }
      assert.deepEqual([merges[name](...given), given], [expected, inputs()])
      assert.equal(B.isBitSet(usual(...inputs()).rows), false)
    })
  }
})

test('Firestore refuses nested arrays, and the recipe writes only its own field', () => {
  const { initializeApp } = requirePeer('@firebase/app')
  const { Bytes, doc, getFirestore, writeBatch } = requirePeer('@firebase/firestore/lite')
  const { saveRows, openRows } = recipes('storage', ['saveRows', 'openRows'], { Bytes })
  const db = getFirestore(initializeApp({ projectId: 'demo' }))
  const list = doc(db, 'lists/inbox')
  assert.throws(() => writeBatch(db).update(list, { rows: first() }), /Nested arrays are not supported/)
  // There is no server, so the batch is read in place of being sent.
  const [{ fieldMask, data }] = saveRows(writeBatch(db), list, first())._mutations
  assert.deepEqual(fieldMask.fields.map(String), ['rows'])
  assert.deepEqual(openRows(Bytes.fromBase64String(data.value.mapValue.fields.rows.bytesValue)).right, first())
})
