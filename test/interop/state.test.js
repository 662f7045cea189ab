// The table of state libraries: each safe form, beside what it says to avoid. test/browser has those that need a page.
import looseAssert from 'node:assert'
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { configureStore } from '@reduxjs/toolkit'
import * as B from 'persistent-bitset'
import { importPeer, requirePeer } from '../peers/require.js'
import { inlineCall, recipes } from '../support/manual.js'

const [deepmerge, lodash, mobx, persist, vue] = ['deepmerge', 'lodash', 'mobx', 'redux-persist', 'vue'].map(requirePeer)
const [Automerge, { createPinia, defineStore }, { default: persistedState }] = await Promise.all(
  ['@automerge/automerge', 'pinia', 'pinia-plugin-persistedstate'].map(importPeer),
)

const first = () => B.of(1, 2, 5000, 5001)
const second = () => B.of(7, 8)
const UNCLONEABLE = /could not be cloned/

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

for (const [name, marked, deep, watch] of [
  ['Vue', (key, value) => vue.reactive({ [key]: vue.shallowRef(value) }), vue.reactive, vue.watchSyncEffect],
  [
    'MobX',
    (key, value) => mobx.observable({ [key]: value }, { [key]: mobx.observableRef }),
    mobx.observable,
    mobx.autorun,
  ],
]) {
  test(`${name} loses a field's mark when its parent is replaced, unless the mark is on the parent`, () => {
    const [onField, onParent] = [deep({ view: marked('rows', first()) }), marked('view', { rows: first() })]
    for (const state of [onField, onParent]) state.view = { ...state.view, rows: second() }
    assert.throws(() => structuredClone(onField.view.rows), UNCLONEABLE)
    assert.deepEqual(structuredClone(onParent.view.rows), second())
  })

  test(`with the mark on the parent, ${name} sees an edit that replaces the parent, and misses one that does not`, () => {
    const state = marked('view', { rows: first() })
    let shown
    watch(() => (shown = B.toArray(state.view.rows)))
    for (const rows of [second(), B.empty, B.of(0), first()]) {
      // MobX asks for an action, and to Vue it is a plain call.
      mobx.runInAction(() => (state.view = { ...state.view, rows }))
      assert.deepEqual(shown, B.toArray(rows))
    }
    mobx.runInAction(() => inlineCall('state', 'view.value.rows', 'view, next')({ value: state.view }, second()))
    assert.deepEqual([state.view.rows, shown], [second(), B.toArray(first())])
  })
}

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

  test('null and the empty set are kept, and a set can follow them', async () => {
    for (const none of [null, B.empty]) {
      const saved = new Map()
      const { store } = start(bitSetRef(none), { saved })
      assert.deepEqual(store.rows, none)
      for (const rows of [first(), none, second(), none]) {
        store.$patch({ rows })
        await vue.nextTick()
        assert.deepEqual([store.rows, start(bitSetRef(B.of(9)), { saved }).store.rows], [rows, rows])
      }
    }
  })

  const hydrated = (makeRef) =>
    start(makeRef(B.empty), { hydration: JSON.stringify(start(makeRef(first())).pinia.state.value) }).store

  test('after server-side hydration the set is plain data', () => {
    const store = hydrated(bitSetRef)
    assert.deepEqual([structuredClone(store.rows), B.isBitSet(store.rows)], [first(), true])
  })

  test('it outlasts a store that is disposed of and used again', () => {
    const pinia = createPinia()
    const useStore = defineStore('selection', () => ({ rows: bitSetRef(B.empty) }))
    useStore(pinia).rows = first()
    useStore(pinia).$dispose()
    const old = useStore(pinia).rows
    useStore(pinia).$patch({ rows: second() })
    assert.deepEqual([old, useStore(pinia).rows], [first(), second()])
  })

  test('inside another ref it is lost to hydration, and $patch then rewrites the old version', () => {
    const store = hydrated((bits) => vue.ref({ inner: bitSetRef(bits) }))
    const old = vue.toRaw(store.rows.inner)
    assert.deepEqual(old, first())
    store.$patch({ rows: { inner: second() } })
    assert.deepEqual(old, second())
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

test('loose equality and a sorting hash confuse some sets, which strict equality and text do not', () => {
  const { hash } = requirePeer('node-object-hash').hasher()
  const isLooselyEqual = (a, b) => (looseAssert.deepEqual(a, b), true)
  for (const [a, b, isConfused] of [
    [B.empty, B.of(0), isLooselyEqual],
    [B.of(1), B.range(0, 1024), isLooselyEqual],
    [B.of(0, 33), B.of(1, 32), (a, b) => hash(a) === hash(b)],
  ]) {
    assert.ok(isConfused(a, b))
    assert.notDeepEqual(a, b)
    assert.notEqual(hash(B.toRangeString(a)), hash(B.toRangeString(b)))
  }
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

describe('fast-json-patch', () => {
  const jsonPatch = requirePeer('fast-json-patch')
  const { applyPatch, compare } = jsonPatch
  const { patched } = recipes('state', ['patched'], { jsonPatch })
  const sets = () => [B.empty, B.of(0), B.of(127), first(), B.set(first(), 3), second(), B.range(0, 1024), B.full]

  test('with the recipe, gives the later set and leaves the earlier one, in a field or as the whole value', () => {
    for (const values of [sets, () => [null, ...sets()].map((rows) => ({ rows, view: { page: 1 } }))]) {
      const docs = values()
      for (const doc of docs) for (const next of docs) assert.deepEqual(patched(doc, compare(doc, next)), next)
      assert.deepEqual(docs, values())
    }
  })

  test('leaves a set that the patch brings in and then edits, which it changes without deepClone', () => {
    const twoEdits = (a, b) => [{ op: 'replace', path: '/rows', value: a }, ...compare({ rows: a }, { rows: b })]
    for (const a of sets()) {
      for (const b of sets()) {
        const patch = twoEdits(a, b)
        const before = structuredClone(patch)
        assert.deepEqual([patched({ rows: null }, patch), patch], [{ rows: b }, before])
      }
    }
    const older = B.of(1, 2, 40)
    applyPatch({ rows: null }, twoEdits(older, B.set(older, 3)), false, false)
    assert.deepEqual(older, B.of(1, 2, 3, 40))
  })

  test('by default changes an older version that shares a node', () => {
    const older = first()
    const doc = { rows: B.set(older, 5002) }
    applyPatch(doc, compare(doc, { rows: B.set(doc.rows, 3) }))
    assert.deepEqual([doc.rows, B.has(older, 3)], [B.of(1, 2, 3, 5000, 5001, 5002), true])
  })

  test('damages a set with a patch that was made from another version', () => {
    assert.equal(B.isBitSet(patched(B.set(first(), 5002), compare(first(), B.set(first(), 3)))), false)
  })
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

    test(`${name} takes the later of two sets that are the whole value, and null in a field`, () => {
      const sets = [B.empty, B.of(1, 40, 70), first(), second(), B.full]
      for (const a of [null, ...sets]) {
        for (const b of sets) assert.deepEqual(merges[name](a, b), b)
        for (const b of [null, ...sets]) assert.deepEqual(merges[name]({ rows: a }, { rows: b }), { rows: b })
      }
      // lodash passes over a source that is null.
      assert.deepEqual(merges[name](first(), null), name === 'withLodash' ? first() : null)
    })
  }
})

test("the grids' recipes take an empty selection, leave out a row that is false, and refuse other ids", async () => {
  const names = ['fromModel', 'toModel', 'toRowSelection', 'updated']
  const { fromModel, toModel, updated } = recipes('grids', names, await importPeer('@tanstack/react-table'))
  for (const ids of [B.empty, B.of(0), B.of(127, B.MAX_INDEX)]) {
    assert.deepEqual([updated(ids, (old) => old), fromModel(toModel({ type: 'exclude', ids })).ids], [ids, ids])
  }
  assert.deepEqual(
    updated(B.of(1, 2), (old) => ({ ...old, 1: false })),
    B.of(2),
  )
  for (const id of ['1.0', 'a', '-1']) {
    assert.throws(() => updated(B.empty, { [id]: true }), RegExp(id))
    assert.throws(() => fromModel({ type: 'include', ids: new Set([id]) }), RegExp(id))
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
