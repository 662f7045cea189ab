// The recipe for optimistic updates, as it is printed, in RTK Query. Only the server is a stand-in.
import assert from 'node:assert/strict'
import { afterEach, beforeEach, describe, mock, test } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query'
import fc from 'fast-check'
import * as B from 'persistent-bitset'
import { middlewareOptions } from 'persistent-bitset/redux'
import { evaluate, recipeSource } from '../support/manual.js'
import { countNewNodes, nodesOf } from '../support/nodes.js'
import { scatteredIds } from '../support/random.js'
import { inboxServer } from './inbox-server.js'

const RECIPE = recipeSource('optimistic', ['validateStatus', 'api', 'markAsRead'])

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
  const { api, markAsRead } = evaluate(`${source}\nreturn { api, markAsRead }`, {
    createApi,
    // Node needs a whole URL. No socket is opened.
    fetchBaseQuery: ({ baseUrl }) =>
      fetchBaseQuery({
        baseUrl: `http://127.0.0.1${baseUrl}`,
        fetchFn: (request) => server.fetchFn(request, request.method === 'PATCH' ? fate : app.fetchFate),
      }),
  })
  const { dispatch, getState, subscribe } = configureStore({
    reducer: { [api.reducerPath]: api.reducer },
    middleware: (getDefault) => getDefault(middlewareOptions).concat(api.middleware),
    // Subscribers are told at the next frame, which here is a turn of the event loop.
    enhancers: (getDefault) => getDefault({ autoBatch: { type: 'callback', queueNotification: setImmediate } }),
  })
  const app = {
    api,
    dispatch,
    server,
    fetchFate: 'accepted',
    query: () => api.endpoints.inbox.select()(getState()),
    cached: () => app.query().data,
    /** The query, each time that the store has told its subscribers of a change. */
    shown: [],
    /** Each edit's patch and fate, and its `answer` once it has one. */
    edits: [],
    update: (recipe) => dispatch(api.util.updateQueryData('inbox', undefined, recipe)),
    subscribe: () => (dispatch(api.endpoints.inbox.initiate()), server.idle()),
    poll: () => (dispatch(api.endpoints.inbox.initiate(undefined, { forceRefetch: true })), server.idle()),
    load: () => app.subscribe().then(() => app.settle()),
    async mark(added, removed, itsFate) {
      fate = itsFate
      const edit = { fate, patch: { added: B.of(...added), removed: B.of(...removed) } }
      const request = dispatch(api.endpoints.mark.initiate(edit.patch))
      request.then((answer) => (edit.answer = answer))
      app.edits.push(edit)
      await server.idle()
      return () => (request.abort(), server.idle())
    },
    markAsRead: (id) => ((fate = 'accepted'), dispatch(markAsRead(id)), server.idle()),
    async settle(choices = []) {
      while (server.steps.length > 0) await server.step(choices.pop() ?? 0)
    },
  }
  subscribe(() => app.shown.push(app.query()))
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

test('a refetch that was under way does not take a later edit off the screen', async () => {
  const app = start([1])
  await app.load()
  await app.mark([2], [], 'accepted')
  for (let n = 0; n < 3; n++) await app.server.step(0)
  await app.mark([3], [], 'accepted')
  await app.settle()
  const texts = app.shown.flatMap(({ data }) => (data ? String(B.toArray(data.read)) : []))
  assert.deepEqual(
    texts.filter((text, n) => text !== texts[n - 1]),
    ['1', '1,2', '1,2,3'],
  )
})

test('a refused edit is taken back before a slow refetch arrives, and its retry stays', async () => {
  const app = start([1])
  await app.load()
  await app.mark([2], [], 'accepted')
  for (let n = 0; n < 3; n++) await app.server.step(0)
  for (const [fate, expected] of [
    ['refused', B.of(1, 2)],
    ['accepted', B.of(1, 2, 3)],
  ]) {
    await app.mark([3], [], fate)
    for (const n of [1, 1]) await app.server.step(n)
    assert.deepEqual(app.cached().read, expected)
  }
  app.shown.length = 0
  await app.settle()
  assert.deepEqual([...new Set(app.shown.map(({ data }) => B.toRangeString(data.read)))], ['1-3'])
})

for (const [name, someFates] of [
  ['nothing', ['accepted']],
  ['a third', ['accepted', 'accepted', 'refused']],
]) {
  test(`while ${name} is refused, the screen has just the edits that have not failed, and no error`, () =>
    fc.assert(
      fc.asyncProperty(
        someIds,
        fc.array(
          fc.tuple(fc.constantFrom(...IDS), fc.constantFrom(...someFates), fc.array(fc.nat(), { maxLength: 6 })),
        ),
        choices,
        async (ids, edits, order) => {
          const app = start(ids)
          await app.load()
          const expected = () =>
            app.edits.reduce(
              (read, { patch, fate, answer }) => (answer && fate === 'refused' ? read : B.applyPatch(read, patch)),
              B.of(...ids),
            )
          async function step(n) {
            const before = expected()
            await app.server.step(n)
            for (const { data, isError } of app.shown.splice(0))
              assert.ok(!isError && [before, expected()].some((read) => isDeepStrictEqual(read, data.read)))
            assert.deepEqual([app.cached().read, app.query().isError], [expected(), false])
          }
          for (const [id, fate, steps] of edits) {
            // An id is edited again only after its last edit was answered.
            if (app.edits.some(({ patch, answer }) => !answer && B.has(B.union(patch.added, patch.removed), id)))
              continue
            await (B.has(expected(), id) ? app.mark([], [id], fate) : app.mark([id], [], fate))
            app.shown.length = 0
            for (const n of steps) await step(n)
          }
          for (let n = 0; app.server.steps.length > 0; n++) await step(order[n] ?? 0)
        },
      ),
      { seed: 1, numRuns: 300 },
    ))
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

for (const [fetchFate, expected] of [
  ['accepted', B.of(1, 2)],
  ['lost', B.of(1)],
]) {
  test(`a failed edit takes back only its own change, after an earlier fetch that was ${fetchFate}`, async () => {
    const app = start([1])
    await app.load()
    app.server.read.add(2) // by another client
    app.fetchFate = fetchFate
    await app.poll()
    await app.mark([2, 3], [], 'refused')
    for (const n of [0, 1]) await app.server.step(n)
    assert.deepEqual(app.cached().read, B.of(1, 2, 3))
    for (const n of [0, 0]) await app.server.step(n)
    assert.deepEqual([app.cached().read, app.server.steps.length], [expected, 1])
  })
}

// Node's test runner fails a test that leaves a rejection unhandled.
for (const fetchFate of [
  'refused',
  ...[{ read: [1, 2] }, { read: { ...B.of(1), root: [1, 9, 3] } }, { read: null }, {}, null].map((body) => ({ body })),
]) {
  test(`the reply ${JSON.stringify(fetchFate)} is an error and is not cached, and the next edit refetches`, async () => {
    for (const before of [undefined, B.of(1)]) {
      const app = start([1])
      if (before) await app.load()
      app.fetchFate = fetchFate
      await app.poll().then(() => app.settle())
      assert.deepEqual([app.query().isError, app.cached()?.read], [true, before])
      app.fetchFate = 'accepted'
      await app.mark([2], [], 'accepted').then(() => app.settle())
      assert.deepEqual([app.query().isError, app.cached().read], [false, B.of(1, 2)])
    }
  })
}

describe('as the manual says', () => {
  let app
  beforeEach(() => (app = start([1])).load())

  test('the cache can stay wrong if the last refetch fails too', async () => {
    app.fetchFate = 'lost'
    await app.mark([2], [], 'refused')
    await app.mark([], [2], 'refused')
    await app.settle()
    assert.deepEqual([app.cached().read, [...app.server.read], app.query().isError], [B.of(1, 2), [1], true])
  })

  test('or if an aborted request reaches the server after it', async () => {
    await app.mark([2], [], 'accepted').then((abort) => abort())
    await app.settle([1, 1])
    assert.deepEqual([app.cached().read, [...app.server.read]], [B.of(1), [1, 2]])
  })

  test('markAsRead shows its id at once, and the server gets it', async () => {
    await app.markAsRead(B.MAX_INDEX)
    assert.deepEqual(app.cached().read, B.of(1, B.MAX_INDEX))
    await app.settle()
    assert.deepEqual([...app.server.read], [1, B.MAX_INDEX])
  })

  for (const [name, refetch] of Object.entries({
    'a poll': () => app.poll(),
    'a refetch on focus': () => app.dispatch(app.api.internalActions.onFocus()),
    'refetch()': (query) => query.refetch(),
  })) {
    test(`${name} can hide an edit until the last refetch`, async () => {
      const query = app.dispatch(
        app.api.endpoints.inbox.initiate(undefined, { subscriptionOptions: { refetchOnFocus: true } }),
      )
      await app.mark([2], [], 'accepted')
      refetch(query)
      await app.server.idle()
      for (const n of [1, 1]) await app.server.step(n)
      assert.deepEqual(app.cached().read, B.of(1))
      await app.settle()
      assert.deepEqual(app.cached().read, B.of(1, 2))
    })
  }

  test('the last refetch waits for an unrelated upload', async () => {
    let endUpload
    const queryFn = () => new Promise((resolve) => (endUpload = resolve))
    const { endpoints } = app.api.injectEndpoints({ endpoints: (build) => ({ upload: build.mutation({ queryFn }) }) })
    app.dispatch(endpoints.upload.initiate())
    await app.mark([2], [], 'accepted')
    await app.poll()
    await app.settle([1, 1])
    assert.deepEqual([app.cached().read, [...app.server.read]], [B.of(1), [1, 2]])
    endUpload({ data: null })
    await app.server.idle().then(() => app.settle())
    assert.deepEqual(app.cached().read, B.of(1, 2))
  })
})

test("with invalidationBehavior: 'immediately', the refetch after one edit hides another", async () => {
  for (const [source, expected] of [
    [RECIPE, B.of(1, 2, 3)],
    [RECIPE.replace('tagTypes', "invalidationBehavior: 'immediately', $&"), B.of(1, 2)],
  ]) {
    const app = start([1], source)
    await app.load()
    for (const id of [2, 3]) await app.mark([id], [], 'accepted')
    await app.server.step(0)
    // The second edit is held, while all else is answered.
    while (app.server.steps.length > 1) await app.server.step(1)
    assert.deepEqual(app.cached().read, expected)
  }
})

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
