// Query caches keep each old array that deep-equals the new one at its position, and so put one at two places.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { deserialize, serialize } from 'node:v8'
import { configureStore } from '@reduxjs/toolkit'
import { createApi } from '@reduxjs/toolkit/query'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { requirePeer } from '../peers/require.js'
import { nodesOf, throughJson } from '../support/nodes.js'

const { QueryClient } = requirePeer('@tanstack/query-core')

/** Each makes a function that hands a reply to a new cache, and returns what that then holds. */
const CACHES = {
  'TanStack Query'() {
    const client = new QueryClient()
    return (data) =>
      client.fetchQuery({ queryKey: ['rows'], queryFn: () => data }).then(() => client.getQueryData(['rows']))
  },
  'RTK Query'() {
    let reply
    const api = createApi({
      baseQuery: () => ({ data: reply }),
      endpoints: (build) => ({ rows: build.query({ query: () => '' }) }),
    })
    const middleware = (usual) => usual({ immutableCheck: false, serializableCheck: false }).concat(api.middleware)
    const store = configureStore({ reducer: { api: api.reducer }, middleware })
    return (data) => {
      reply = data
      return store.dispatch(api.endpoints.rows.initiate(undefined, { forceRefetch: true })).unwrap()
    }
  },
}

const repeatsIn = (bits) => nodesOf(throughJson(bits)).size - nodesOf(bits).size

function assertOpens(cached, expected) {
  assert.ok(repeatsIn(cached) > 0)
  for (const value of [cached, structuredClone(cached), deserialize(serialize(cached))]) {
    assert.ok(B.isBitSet(value))
    assert.deepEqual(C.bitSet.decode(value).right, expected)
  }
}

for (const [name, makeCache] of Object.entries(CACHES)) {
  describe(name, () => {
    test('holds a set after one edit', async () => {
      const put = makeCache()
      const rows = await put(B.of(65536, 65537))
      assertOpens(await put(B.setRange(rows, 32768, 32770)), B.of(32768, 32769, 65536, 65537))
    })

    test('holds a set after each union of two replies, as pages load from the bottom up', async () => {
      const put = makeCache()
      const page = (n) =>
        B.fromRanges(Array.from({ length: 1000 }, (_, k) => (1000 * n + k) * 2 ** 15).map((at) => [at, at + 2]))
      let rows = await put(throughJson(page(3)))
      for (const n of [2, 1, 0]) rows = await put(B.union(rows, throughJson(page(n))))
      assertOpens(rows, B.unionAll([0, 1, 2, 3].map(page)))
    })

    test('holds versions that go through history', async () => {
      const put = makeCache()
      const versions = []
      for (const n of [3, 2, 1])
        versions.unshift(await put(B.setRange(versions[0] ?? B.empty, n * 2 ** 15, n * 2 ** 15 + 2)))
      assert.ok(repeatsIn(versions[0]) > 0)
      for (const Undo of [C.history(C.bitSet), C.history(C.BitSetFromString)]) {
        assert.ok(Undo.is(versions))
        assert.deepEqual(Undo.decode(structuredClone(Undo.encode(versions))).right, throughJson(versions))
      }
    })
  })
}
