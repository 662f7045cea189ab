// Real callers of callbacks, and what each passes beside the value.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { configureStore, createSelector } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import * as B from 'persistent-bitset'
import { requirePeer } from '../peers/require.js'
import { inlineCall } from '../support/manual.js'

const lodash = requirePeer('lodash')
const { z } = requirePeer('zod')

async function throughQuery(transformResponse, data) {
  const api = createApi({
    baseQuery: () => ({ data, meta: { status: 200 } }),
    endpoints: (build) => ({ rows: build.query({ query: () => '', transformResponse }) }),
  })
  const store = configureStore({ reducer: { api: api.reducer }, middleware: (usual) => usual().concat(api.middleware) })
  return store.dispatch(api.endpoints.rows.initiate()).unwrap()
}

for (const [caller, call] of Object.entries({
  map: (read, input) => [input].map(read)[0],
  'Array.from': (read, input) => Array.from([input], read)[0],
  "lodash's mapValues": (read, input) => lodash.mapValues({ within: input }, read).within,
  "RTK Query's transformResponse": throughQuery,
})) {
  test(`a reader is a callback for ${caller}`, async () => {
    for (const [read, input] of [
      [B.fromString, '1-2'],
      [B.fromIterable, [1, 2]],
      [B.fromHex, '6'],
    ]) {
      assert.deepEqual(await call(read, input), B.of(1, 2))
    }
  })
}

const { atom, createStore } = requirePeer('jotai/vanilla')
const { selectAtom } = requirePeer('jotai/vanilla/utils')
const { Command } = requirePeer('commander')

for (const [caller, call] of Object.entries({
  "zod's transform": (read) => z.string().transform(read).parse('1-2'),
  "Jotai's selectAtom"(read) {
    const [store, text] = [createStore(), atom('5')]
    const rows = selectAtom(text, read)
    store.get(rows)
    store.set(text, '1-2')
    return store.get(rows)
  },
  commander: (read) =>
    new Command().option('--rows <list>', '', read, B.empty).parse(['--rows', '1-2'], { from: 'user' }).opts().rows,
  'a selector with props': (read) => createSelector([read], (rows) => B.take(rows, 2))('1-3', { id: 7 }),
})) {
  test(`${caller} needs the arrow function that the error and the changelog name`, () => {
    assert.throws(() => call(B.fromString), /wrap it in an arrow function/)
    assert.deepEqual(call(inlineCall('CHANGELOG.md', '(text) =>', '')()), B.of(1, 2))
  })
}
