// Measurements that are not a race between libraries. Each runs in a process of its own, and returns
// lines of `[what, figure]`, or `[what, figure, goal, whether it is met]`.
import * as B from '../../dist/index.js'
import { middlewareOptions } from '../../dist/redux.js'
import { ENGINES, startEngine } from '../support/engines/index.js'
import { probesBelow, randomIndices, randomSource, scatteredIds } from '../support/random.js'
import { deepFreeze } from './conditions.js'
import { atLeast, atMost, duration, figure } from './format.js'
import { race, takeTurns, timerOf } from './measure.js'
import { drags, facetCounts, renumbering, smallCuts } from './tables.js'

const MILLION = 1_000_000
const halfOf = (span, seed) => B.fromIterable(randomIndices(seed, span, 0.5))

/** The growth of the heap for each of several results of `make` that are kept alive. */
function bytesKept(make, copies = 5) {
  const used = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed)
  make()
  const kept = []
  const before = used()
  for (let n = 0; n < copies; n++) kept.push(make())
  return (used() - before) / kept.length
}

async function memory(loadDataSets) {
  const dataSets = loadDataSets().filter(({ isOursAlone, isFacets }) => !isOursAlone && !isFacets)
  const { Set } = await import('immutable')
  const lines = []
  let product = 1
  for (const { name, sets } of dataSets) {
    const count = sets.reduce((total, set) => total + set.length, 0)
    const copies = Math.ceil(MILLION / count)
    const [ours, theirs] = [B.fromIterable, Set].map(
      (build) => bytesKept(() => sets.map((set) => build(set)), copies) / count,
    )
    lines.push([`Bytes per index, ${name}`, `${figure(ours)} (Immutable.js: ${figure(theirs)})`])
    product *= theirs / ours
  }
  const dense = randomIndices(1, 2 * MILLION, 0.5)
  const edits = probesBelow(2 * MILLION, 10_000)
  const big = B.fromIterable(dense)
  const history = () =>
    edits.reduce((versions, index) => (versions.push(B.flip(versions.at(-1), index)), versions), [big])
  return [
    ...lines,
    atLeast('Immutable.js memory / ours, geometric mean', product ** (1 / dataSets.length), '×', 10),
    atMost(
      'Bits of memory per row, with a random half of the rows selected',
      (8 * bytesKept(() => B.fromIterable(dense))) / (2 * MILLION),
      '',
      3,
    ),
    atMost('Each retained version of a million-bit set', bytesKept(history) / edits.length / 1000, ' kB', 1.5),
  ]
}

async function redux() {
  process.env.NODE_ENV = 'production'
  const { configureStore, createSlice } = await import('@reduxjs/toolkit')
  function dispatcher(initialState, edit) {
    const slice = createSlice({ name: 'rows', initialState, reducers: { edit } })
    const store = configureStore({ reducer: slice.reducer })
    const random = randomSource(5)
    return () => store.dispatch(slice.actions.edit(Math.floor(random() * MILLION)))
  }
  const selected = randomIndices(1, MILLION, 0.5)
  const [a, b] = [deepFreeze(halfOf(MILLION, 1)), deepFreeze(halfOf(MILLION, 2))]
  let time
  const timeInReducer = dispatcher({ a, b }, (state) => void (time = timerOf(() => B.union(state.a, state.b))()))
  const storeUnion = dispatcher({ a, b, result: B.empty }, (state) => {
    state.result = B.union(state.a, state.b)
  })
  const [outside, ofDrafts, stored] = await takeTurns([
    timerOf(() => B.union(a, b)),
    () => (timeInReducer(), time),
    timerOf(storeUnion),
  ])

  const [ours, record] = await race(
    dispatcher({ rows: B.fromIterable(selected) }, (state, { payload }) => {
      state.rows = B.flip(state.rows, payload)
    }),
    dispatcher({ rows: Object.fromEntries(selected.map((id) => [id, true])) }, ({ rows }, { payload }) => {
      if (rows[payload]) delete rows[payload]
      else rows[payload] = true
    }),
  )
  return [
    [
      'Production dispatch, 500,000 rows selected',
      `${duration(ours)} with a set, against ${duration(record)} with a \`Record<id, true>\``,
    ],
    atLeast('`Record<id, true>` / ours', record / ours, '×', 1000),
    ['`union` of frozen sets outside the store', duration(outside)],
    atMost('`union` of drafts / that', ofDrafts / outside, '×', 2),
    ['A whole dispatch that stores and freezes that `union` / that', `${figure(stored / outside)}×`],
  ]
}

async function development() {
  const { configureStore, createSlice } = await import('@reduxjs/toolkit')
  const toggle = (state, { payload }) => void (state.rows = B.flip(state.rows, payload))
  const inSlice = createSlice({ name: 'rows', initialState: { rows: B.empty }, reducers: { toggle } }).reducer
  const plain = (state, { payload }) => (payload === undefined ? state : { rows: B.flip(state.rows, payload) })
  function dispatcher(reducer, size, { immutableCheck } = {}) {
    const ids = probesBelow(2 ** 32, size)
    const quiet = { warnAfter: Infinity }
    const store = configureStore({
      reducer,
      middleware: (get) => get({ immutableCheck: { ...immutableCheck, ...quiet }, serializableCheck: quiet }),
      preloadedState: JSON.parse(JSON.stringify({ rows: B.fromIterable(ids) })),
    })
    let n = 0
    const dispatch = () => store.dispatch({ type: 'rows/toggle', payload: ids[n++ % size] })
    // The first actions read the whole set.
    for (let warm = 0; warm < 2; warm++) dispatch()
    return dispatch
  }
  const [ofSlice, ofPlain, ...times] = await race(
    ...[inSlice, plain].map((reducer) => dispatcher(reducer, 100_000)),
    ...[1000, 100_000, MILLION].map((size) => dispatcher(plain, size, middlewareOptions)),
  )
  return [
    [
      'Development dispatch with the default checks, 100,000 ids',
      `${duration(ofSlice)} in a slice, ${duration(ofPlain)} in a plain reducer`,
    ],
    ['The plain reducer with `middlewareOptions`, 1,000 / 100,000 / 1,000,000 ids', times.map(duration).join(' / ')],
  ]
}

async function frozenOutside() {
  const lines = []
  for (const name of ENGINES) {
    const engines = await Promise.all(
      [0, 1].map(() => startEngine(name, "export * from './immer.js'", import.meta.dirname)),
    )
    for (const [n, { ask }] of engines.entries()) await ask('start', n === 1)
    const times = await takeTurns(
      engines.map(
        ({ ask }) =>
          () =>
            ask('time'),
      ),
    )
    lines.push([
      `An Immer edit in ${engines[0].name}, usual / with the outer object frozen`,
      times.map(duration).join(' / '),
    ])
    for (const { stop } of engines) await stop()
  }
  return lines
}

async function bytes() {
  const bits = halfOf(8 * MILLION, 1)
  const image = B.toBytes(bits)
  const words = new Int32Array(B.toWords(bits).buffer)
  function copyIn() {
    const arrays = []
    for (let start = 0; start + 32 <= words.length; start += 32) {
      const array = new Array(32)
      for (let n = 0; n < 32; n++) array[n] = words[start + n]
      arrays.push(array)
    }
    return arrays
  }
  const arrays = copyIn()
  function copyOut() {
    const target = new Int32Array(words.length)
    for (let k = 0; k < arrays.length; k++) {
      const array = arrays[k]
      for (let n = 0; n < 32; n++) target[32 * k + n] = array[n]
    }
    return target
  }
  const [out, back, plainOut, plainIn] = await race(
    () => B.toBytes(bits),
    () => B.fromBytes(image),
    copyOut,
    copyIn,
  )
  return [
    ['`toBytes` and `fromBytes` of 1 MB', `${duration(out)} and ${duration(back)}`],
    atMost('`toBytes` / a plain copying loop', out / plainOut, '×', 3),
    atMost('`fromBytes` / a plain copying loop', back / plainIn, '×', 3),
  ]
}

/** Times each `[what, operations, run]`, and gives the time of one operation. */
async function perOperation(jobs) {
  const times = await race(...jobs.map(([, , run]) => run))
  return jobs.map(([what, operations], n) => [what, duration(times[n] / operations)])
}

function callForms() {
  const bits = halfOf(MILLION, 1)
  const probes = probesBelow(MILLION)
  return perOperation([
    ['`has(bits, i)`', probes.length, () => probes.reduce((hits, i) => hits + B.has(bits, i), 0)],
    ['`has(i)(bits)`', probes.length, () => probes.reduce((hits, i) => hits + B.has(i)(bits), 0)],
    ['`flip(bits, i)`', probes.length, () => probes.reduce((set, i) => B.flip(set, i), bits)],
    ['`flip(i)(bits)`', probes.length, () => probes.reduce((set, i) => B.flip(i)(set), bits)],
    ['`range(5, 2 ** 52)`', 1, () => B.range(5, 2 ** 52)],
    ['`setRange` over most of a million bits', 1, () => B.setRange(bits, 5, MILLION - 5)],
  ])
}

async function costsAt(size, makeIndices) {
  const indices = makeIndices(size, 1)
  const [a, b] = [B.fromIterable(indices), B.fromIterable(makeIndices(size, 2))]
  const members = probesBelow(indices.length).map((n) => indices[n])
  const roaring = B.toRoaring64(a)
  const times = await perOperation([
    ['Build, per index', size, () => B.fromIterable(indices)],
    ['`has`', members.length, () => members.reduce((hits, index) => hits + B.has(a, index), 0)],
    ['`flip`', members.length, () => members.reduce((set, index) => B.flip(set, index), a)],
    ['`union`, per index', size, () => B.union(a, b)],
    ['`reduce`, per index', size, () => B.reduce(a, 0, (count) => count + 1)],
    ['`toRoaring64`, per index', size, () => B.toRoaring64(a)],
    ['`fromRoaring64`, per index', size, () => B.fromRoaring64(roaring)],
  ])
  return [...times, ['Bytes per index', figure(bytesKept(() => B.fromIterable(indices), 10) / size)]]
}

/** The cost of the main operations on one shape of data, and at ten times the size. */
async function atTwoSizes(makeIndices) {
  const [small, large] = [await costsAt(MILLION / 10, makeIndices), await costsAt(MILLION, makeIndices)]
  return small.map(([what, cost], n) => [what, `${cost} → ${large[n][1]}`])
}

export const SCENARIOS = [
  { name: 'memory', label: 'Memory', run: memory, published: /^(Immutable|Bits of memory|Each retained)/ },
  {
    name: 'redux',
    label: 'Redux Toolkit in production mode, half of a million rows selected',
    run: redux,
    published: /^Production dispatch/,
  },
  {
    name: 'development',
    label: 'Redux Toolkit in development mode, with preloaded scattered ids',
    run: development,
    published: /./,
  },
  { name: 'frozen-outside', label: 'Keeping the nodes from Immer', run: frozenOutside, published: /JavaScriptCore/ },
  { name: 'bytes', label: 'Dense bytes', run: bytes },
  { name: 'call-forms', label: 'Call forms and ranges', run: callForms },
  { name: 'renumbering', label: 'Rows that move: our speed, against `map` with `rank` or `select`', run: renumbering },
  {
    name: 'drags',
    label: 'A drag with half of a million rows selected: the speed of `move`, against two splices and a `setTo`',
    run: drags,
  },
  { name: 'small-cuts', label: 'Cutting a set of four members', run: smallCuts },
  {
    name: 'facet-counts',
    label: 'Counting facets: the speed of one `forEach`, against an `intersectionCardinality` for each',
    run: facetCounts,
  },
  {
    name: 'growth',
    label: 'Dense sets, 100,000 → 1,000,000 indices',
    run: () => atTwoSizes((size, seed) => randomIndices(seed, 2 * size, 0.5)),
  },
  {
    name: 'scattered',
    label: 'Unsorted ids scattered over 53 bits, 100,000 → 1,000,000',
    run: () => atTwoSizes(scatteredIds),
  },
]
