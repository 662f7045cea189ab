// The recipe for optimistic updates, as it is printed, in RTK Query. Only the server is a stand-in.
import assert from 'node:assert/strict'
import { afterEach, beforeEach, mock, test } from 'node:test'
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import { middlewareOptions } from 'persistent-bitset/redux'
import { evaluate, recipeSource } from '../support/manual.js'
import { countNewNodes, nodesOf } from '../support/nodes.js'
import { scatteredIds } from '../support/random.js'
import { inboxServer } from './inbox-server.js'

const RECIPE = recipeSource('redux', ['api'])

let errors
beforeEach(() => void (errors = mock.method(console, 'error')))
afterEach(() => {
  assert.equal(errors.mock.callCount(), 0)
  mock.restoreAll()
})

/** A store with the recipe, before a server that has these ids. Nothing is fetched yet. */
function start(ids, source = RECIPE) {
  const server = inboxServer(ids)
  let fate
  const api = evaluate(`${source}\nreturn api`, {
    createApi,
    // Node needs a whole URL. No socket is opened.
    fetchBaseQuery: ({ baseUrl }) =>
      fetchBaseQuery({
        baseUrl: `http://127.0.0.1${baseUrl}`,
        fetchFn: (request) => server.fetchFn(request, request.method === 'PATCH' ? fate : 'accepted'),
      }),
  })
  const { dispatch, getState } = configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (getDefault) => getDefault(middlewareOptions).concat(api.middleware),
  })
  const app = {
    server,
    cached: () => api.endpoints.inbox.select()(getState()).data,
    update: (recipe) => dispatch(api.util.updateQueryData('inbox', undefined, recipe)),
    subscribe: () => (dispatch(api.endpoints.inbox.initiate()), server.idle()),
    load: () => app.subscribe().then(() => app.settle()),
    async mark(added, removed, itsFate) {
      fate = itsFate
      const { abort } = dispatch(api.endpoints.mark.initiate({ added: B.of(...added), removed: B.of(...removed) }))
      await server.idle()
      return () => (abort(), server.idle())
    },
    async settle(choices = []) {
      while (server.steps.length > 0) await server.step(choices.pop() ?? 0)
    },
  }
  return app
}

const IDS = [0, 1, 31, 5000, 5001, 2 ** 32, B.MAX_INDEX]
const someIds = fc.subarray(IDS)
const fates = fc.constantFrom('accepted', 'refused', 'lost')
const choices = fc.array(fc.nat(), { maxLength: 30, size: 'max' })

/** Edits that overlap, with the server's steps and the first fetch anywhere among them. */
const endsAsServer = (source) =>
  fc.asyncProperty(
    someIds,
    fc.array(fc.tuple(someIds, someIds, fates, fc.array(fc.nat(), { maxLength: 4 })), { minLength: 1, maxLength: 6 }),
    fc.constantFrom('load', 'load', 'subscribe', 'later'),
    choices,
    async (ids, edits, opening, order) => {
      const app = start(ids, source)
      await app[opening]?.()
      for (const [added, others, fate, steps] of edits) {
        await app.mark(
          added,
          others.filter((id) => !added.includes(id)),
          fate,
        )
        for (const n of steps) await app.server.step(n)
        if (opening === 'later') await app.subscribe()
      }
      await app.settle([...order])
      assert.deepEqual(app.cached(), { title: 'Inbox', read: B.fromIterable(app.server.read) })
    },
  )

test('once all has settled, the cache equals the server', () =>
  fc.assert(endsAsServer(RECIPE), { seed: 1, numRuns: 300 }))

for (const [name, when] of [
  ['never', 'false'],
  ['only after a failure', 'await queryFulfilled.then(() => false, () => true)'],
]) {
  test(`it may not if the query is refetched ${name}`, async () => {
    const source = RECIPE.replace('dispatch(api.util.invalidateTags', `if (${when}) $&`)
    const { errorInstance } = await fc.check(endsAsServer(source), { seed: 1, numRuns: 300, endOnFailure: true })
    assert.equal(errorInstance?.code, 'ERR_ASSERTION')
  })
}

test('before any refetch, a failed edit takes back what it changed, and leaves the edits of other ids', () =>
  fc.assert(
    fc.asyncProperty(
      someIds,
      fc.uniqueArray(fc.tuple(fc.constantFrom(...IDS), fc.boolean(), fates), { selector: ([id]) => id }),
      choices,
      async (ids, edits, order) => {
        const app = start(ids)
        await app.load()
        const expected = new Set(ids)
        for (const [id, isRead, fate] of edits) {
          await app.mark(isRead ? [id] : [], isRead ? [] : [id], fate)
          assert.equal(B.has(app.cached().read, id), isRead)
          if (fate === 'accepted') expected[isRead ? 'add' : 'delete'](id)
        }
        // RTK Query refetches only when no edit is pending.
        for (let n = 0; n < 2 * edits.length; n++) await app.server.step(order[n] ?? 0)
        assert.deepEqual(app.cached().read, B.fromIterable(expected))
        assert.equal(app.server.steps.length, Math.min(edits.length, 1))
      },
    ),
    { seed: 1, numRuns: 200 },
  ))

test('an edit that began before the query was cached takes nothing out of it', async () => {
  const app = start([1, 2])
  await app.subscribe()
  await app.mark([1], [], 'refused')
  for (const n of [0, 1, 0, 0]) await app.server.step(n)
  assert.deepEqual([app.cached().read, app.server.steps.length], [B.of(1, 2), 1])
})

test('an edit that is aborted after the server made it is fetched, which invalidatesTags would not do', async () => {
  const withTags = RECIPE.replace(/dispatch\(api.util.invalidateTags.*/, '').replace(
    'async onQueryStarted',
    "invalidatesTags: ['Inbox'], $&",
  )
  for (const [source, expected] of [
    [RECIPE, B.of(1, 2)],
    [withTags, B.of(1)],
  ]) {
    const app = start([1], source)
    await app.load()
    const abort = await app.mark([2], [], 'accepted')
    await app.server.step(0)
    await abort()
    await app.settle()
    assert.deepEqual(app.cached().read, expected)
  }
})

test('an edit and its undoing each copy one path, where assigning into the draft copies every node', async () => {
  const app = start(scatteredIds(5000, 1))
  await app.load()
  async function copiedBy(action) {
    const old = app.cached().read
    await action()
    return countNewNodes(app.cached().read, old)
  }
  for (const action of [() => app.mark([7], [], 'refused'), () => app.server.step(0).then(() => app.server.step(0))]) {
    const copied = await copiedBy(action)
    assert.ok(copied >= 1 && copied <= 10, `${copied} nodes`)
  }
  const copied = await copiedBy(() => app.update((draft) => void (draft.read = B.set(draft.read, 7))))
  assert.equal(copied, nodesOf(app.cached().read).size)
})

test("RTK Query's own undo loses a later edit", async () => {
  const app = start([1])
  await app.load()
  const [first] = [2, 3].map((id) => app.update((draft) => ({ ...draft, read: B.set(draft.read, id) })))
  first.undo()
  assert.deepEqual(app.cached().read, B.of(1))
})
