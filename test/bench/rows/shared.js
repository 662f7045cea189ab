// The work that every library does.
import { randomSource } from '../../support/random.js'
import { halfTheRows } from '../facets.js'
import { below, narrowSets } from './own.js'

const PROBES = 200
const EDITS = 100

function overPairs(countOf) {
  return (library, { built }) => ({
    operations: built.length - 1,
    run() {
      let total = 0
      for (let n = 1; n < built.length; n++) total += countOf(library, built[n - 1], built[n])
      return total
    },
  })
}

function building(library, lists) {
  return {
    operations: lists.length,
    run: () => lists.map((indices) => library.build(indices)),
    answer: (sets) => sets.reduce((total, set) => total + library.size(set), 0),
  }
}

function shuffled(indices, random) {
  const copy = [...indices]
  for (let n = copy.length - 1; n > 0; n--) {
    const other = Math.floor(random() * (n + 1))
    ;[copy[n], copy[other]] = [copy[other], copy[n]]
  }
  return copy
}

/** The largest set, and random indices within its span that it lacks. */
function largestAndAbsent(library, { sets, built }) {
  const largest = sets.reduce((best, set, n) => (set.length > sets[best].length ? n : best), 0)
  const random = randomSource(2)
  const absent = new Set()
  while (absent.size < EDITS) {
    const index = Math.floor(random() * (sets[largest].at(-1) + 2 * EDITS))
    if (!library.has(built[largest], index)) absent.add(index)
  }
  return { set: built[largest], absent: [...absent] }
}

function overCloseVersions(countOf) {
  return (library, data) => {
    const { set, absent } = largestAndAbsent(library, data)
    return overPairs(countOf)(library, {
      built: absent.slice(0, 11).map((index) => data.keep(library.with(set, index))),
    })
  }
}

function visiting(visitAll) {
  return (library, { sets, built }) => ({
    operations: sets.reduce((total, set) => total + set.length, 0),
    run: () => built.reduce((total, set) => total + visitAll(library, set), 0),
  })
}

const withRoaring = (prepare) => (library, data) =>
  library.toRoaring && narrowSets(data).length > 0 ? prepare(library, narrowSets(data)) : undefined

const union = (library, a, b) => library.size(library.union(a, b))

/** `targets` are the least acceptable ratios against Immutable.js, typedfastbitset and roaring, in a clean process. */
export const SHARED_ROWS = [
  {
    name: 'build',
    label: 'Build from a sorted array',
    targets: [15, 3, 1.5],
    prepare: (library, { sets }) => building(library, sets),
  },
  {
    name: 'has',
    label: 'has, random indices',
    targets: [3, 0.33, 1.5],
    prepare(library, { sets, built }) {
      const random = randomSource(1)
      const probes = sets.map((set) => Array.from({ length: PROBES }, () => below(set.at(-1) + 1, random)))
      return {
        operations: sets.length * PROBES,
        run() {
          let hits = 0
          for (let n = 0; n < built.length; n++) {
            const [set, indices] = [built[n], probes[n]]
            for (let k = 0; k < indices.length; k++) if (library.has(set, indices[k])) hits++
          }
          return hits
        },
      }
    },
  },
  {
    name: 'set',
    label: 'set, a new version each',
    targets: [2.5, 200, 40],
    prepare(library, data) {
      const { set, absent } = largestAndAbsent(library, data)
      return {
        operations: absent.length,
        run() {
          let version = set
          for (let n = 0; n < absent.length; n++) version = library.with(version, absent[n])
          return version
        },
        answer: library.size,
      }
    },
  },
  { name: 'union', label: 'union and its size', targets: [300, 200, 2], prepare: overPairs(union) },
  {
    name: 'intersection',
    label: 'intersection and its size',
    targets: [1000, 300, 2],
    prepare: overPairs((library, a, b) => library.size(library.intersection(a, b))),
  },
  {
    name: 'close-union',
    label: 'union of close versions',
    targets: [1000, 200, 10],
    prepare: overCloseVersions(union),
  },
  {
    name: 'forEach',
    label: 'forEach, per index',
    targets: [6, 8, 1],
    prepare: visiting((library, set) => {
      let checksum = 0
      library.forEach(set, (index) => {
        checksum = (checksum + index) & 0xfffffff
      })
      return checksum
    }),
  },
  {
    name: 'difference',
    label: 'difference and its size',
    prepare: overPairs((library, a, b) => library.size(library.difference(a, b))),
  },
  {
    name: 'symmetricDifference',
    label: 'symmetricDifference and its size',
    prepare: overPairs((library, a, b) => library.size(library.symmetricDifference(a, b))),
  },
  {
    name: 'unionAll',
    label: 'unionAll of every set',
    prepare: (library, { built }) => ({ operations: 1, run: () => library.size(library.unionAll(built)) }),
  },
  {
    name: 'diff',
    label: 'diff of close versions',
    prepare: overCloseVersions((library, a, b) => library.changed(a, b)),
  },
  {
    name: 'values',
    label: 'values, per index',
    prepare: visiting((library, set) => {
      let checksum = 0
      for (const index of library.values(set)) checksum = (checksum + index) & 0xfffffff
      return checksum
    }),
  },
  {
    name: 'shuffled',
    label: 'Build from a shuffled array',
    prepare(library, { sets }) {
      const random = randomSource(3)
      return building(
        library,
        sets.map((set) => shuffled(set, random)),
      )
    },
  },
  {
    name: 'shift',
    label: 'shift by 7, and its size',
    prepare: (library, { built }) =>
      library.shift && {
        operations: built.length,
        run: () => built.reduce((total, set) => total + library.size(library.shift(set, 7)), 0),
      },
  },
  {
    name: 'toRoaring',
    label: 'To Roaring bytes',
    prepare: withRoaring((library, built) => ({
      operations: built.length,
      run: () => built.map((set) => library.toRoaring(set)),
      answer: (all) => all.reduce((total, bytes) => total + library.size(library.fromRoaring(bytes)), 0),
    })),
  },
  {
    name: 'fromRoaring',
    label: 'From Roaring bytes',
    prepare: withRoaring((library, built) =>
      building(
        { ...library, build: library.fromRoaring },
        built.map((set) => library.toRoaring(set)),
      ),
    ),
  },
]

/** Work on the data set of facets, and on no other. */
export const FACET_ROWS = [
  {
    name: 'facet-intersectionCardinality',
    label: 'intersectionCardinality of a facet with half the rows',
    prepare(library, { built, keep }) {
      const half = keep(library.build(halfTheRows()))
      return {
        operations: built.length,
        run: () => built.reduce((total, set) => total + library.shared(set, half), 0),
      }
    },
  },
  { name: 'facet-union', label: 'union of two facets, and its size', prepare: overPairs(union) },
].map((row) => ({ ...row, isFacets: true }))
