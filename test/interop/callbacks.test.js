// Real callers of callbacks, and what each passes beside the value.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { configureStore } from '@reduxjs/toolkit'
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

test("zod's transform needs the arrow function that the error and the changelog name", () => {
  assert.throws(() => z.string().transform(B.fromString).parse('1-2'), /wrap it in an arrow function/)
  const schema = inlineCall('CHANGELOG.md', 'transform(', 'transform')((read) => z.string().transform(read))
  assert.deepEqual(schema.parse('1-2'), B.of(1, 2))
})
