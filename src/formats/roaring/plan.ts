// The first of the writer's two passes: the containers of a set, their kinds and the exact size.
import { popcount, runCount } from '../../bits/word.js'
import type { BitSet } from '../../trie/bitset.js'
import { walk } from '../../trie/reading/walk.js'
import { BITSET_BYTES, CONTAINERS_PER_BUCKET, CONTAINER_SPAN, type Header, LARGEST_ARRAY, headerFor } from './layout.js'

/** One container, or a stretch of full ones within a bucket. */
export interface Stretch {
  /** The first index divided by 2^16, so it includes the bucket. */
  readonly key: number
  readonly repeats: number
  cardinality: number
  runs: number
}

export interface Bitmap {
  readonly bucket: number
  readonly stretches: readonly Stretch[]
  readonly containerCount: number
  readonly header: Header
  readonly byteLength: number
}

export type Kind = 'array' | 'bitset' | 'runs'

function bytesAs(kind: Kind, { cardinality, runs }: Stretch): number {
  return kind === 'runs' ? 2 + 4 * runs : kind === 'array' ? 2 * cardinality : BITSET_BYTES
}

/** The smallest kind. A tie does not go to runs. */
export function kindFor(stretch: Stretch): Kind {
  const plain = stretch.cardinality > LARGEST_ARRAY ? 'bitset' : 'array'
  return bytesAs('runs', stretch) < bytesAs(plain, stretch) ? 'runs' : plain
}

export function containerBytes(stretch: Stretch): number {
  return bytesAs(kindFor(stretch), stretch)
}

export function keyOf(index: number): number {
  return Math.floor(index / CONTAINER_SPAN)
}

function bucketOf(key: number): number {
  return Math.floor(key / CONTAINERS_PER_BUCKET)
}

export function bitmapOf(bucket: number, stretches: readonly Stretch[]): Bitmap {
  let containerCount = 0
  let bytes = 0
  let hasRuns = false
  let hasTie = false
  for (const stretch of stretches) {
    containerCount += stretch.repeats
    bytes += stretch.repeats * containerBytes(stretch)
    hasRuns ||= kindFor(stretch) === 'runs'
    hasTie ||= bytesAs('runs', stretch) === containerBytes(stretch)
  }
  // Some writers store a tie as runs, and so get the header with run flags, which is the shorter one for
  // a few containers. The format allows that header with no flag set, and with it ours is never larger.
  const [plain, flagged] = [headerFor(containerCount, false), headerFor(containerCount, true)]
  const header = hasRuns || (hasTie && flagged.containers < plain.containers) ? flagged : plain
  return { bucket, stretches, containerCount, header, byteLength: header.containers + bytes }
}

/** Calls `visit` with the bitmap of each bucket that is not empty, as soon as it is known. */
export function planBitmaps(bits: BitSet, visit: (bitmap: Bitmap) => void): void {
  let stretches: Stretch[] = []
  let latest: Stretch | undefined
  /** The end of the latest word or run, if its last bit is set: a run that starts there continues it. */
  let openEnd = -1

  function finishBitmap(): void {
    if (latest) visit(bitmapOf(bucketOf(latest.key), stretches))
    stretches = []
  }

  function add(start: number, repeats: number, cardinality: number, runs: number, startsSet: boolean): void {
    const key = keyOf(start)
    if (latest?.key === key) {
      latest.cardinality += cardinality
      latest.runs += startsSet && start === openEnd ? runs - 1 : runs
      return
    }
    if (latest && bucketOf(latest.key) !== bucketOf(key)) finishBitmap()
    latest = { key, repeats, cardinality, runs }
    stretches.push(latest)
  }

  walk(bits, {
    word(base, word) {
      add(base, 1, popcount(word), runCount(word), (word & 1) === 1)
      openEnd = word < 0 ? base + 32 : -1
    },
    run(from, to) {
      // A run from the walk is aligned to its own length: part of one container, or some whole ones.
      const repeats = Math.min(Math.ceil((to - from) / CONTAINER_SPAN), CONTAINERS_PER_BUCKET)
      const cardinality = Math.min(to - from, CONTAINER_SPAN)
      for (let at = from; at < to; at += repeats * cardinality) add(at, repeats, cardinality, 1, true)
      openEnd = to
    },
  })
  finishBitmap()
}
