// The second of the writer's two passes: the bytes.
import { forEachRunInWord, lowestBit, withoutLowestBit } from '../../bits/word.js'
import type { BitSet } from '../../trie/bitset.js'
import { walk } from '../../trie/reading/walk.js'
import { CONTAINER_SPAN, COOKIE_WITHOUT_RUNS, COOKIE_WITH_RUNS } from './layout.js'
import { type Bitmap, type Kind, containerBytes, keyOf, kindFor } from './plan.js'

/** A bitmap, and where in the output it starts. */
export interface Placed {
  readonly bitmap: Bitmap
  readonly start: number
}

function writeHeader(view: DataView, { bitmap, start }: Placed): void {
  const { header, containerCount } = bitmap
  view.setUint16(start, header.hasRunFlags ? COOKIE_WITH_RUNS : COOKIE_WITHOUT_RUNS, true)
  if (header.hasRunFlags) view.setUint16(start + 2, containerCount - 1, true)
  else view.setUint32(start + 4, containerCount, true)

  let n = 0
  let offset = header.containers
  for (const stretch of bitmap.stretches) {
    const isRuns = kindFor(stretch) === 'runs'
    const size = containerBytes(stretch)
    for (let repeat = 0; repeat < stretch.repeats; repeat++, n++, offset += size) {
      const flags = start + header.runFlags + (n >>> 3)
      if (isRuns) view.setUint8(flags, view.getUint8(flags) | (1 << (n & 7)))
      view.setUint16(start + header.descriptions + 4 * n, stretch.key + repeat, true)
      view.setUint16(start + header.descriptions + 4 * n + 2, stretch.cardinality - 1, true)
      if (header.hasOffsets) view.setUint32(start + header.offsets + 4 * n, offset, true)
    }
  }
}

/** Fills the planned containers, one after another, from ascending words and runs. */
class ContainerWriter {
  private nextBitmap = 0
  private stretches: Bitmap['stretches'] = []
  private stretch = 0
  private key = -1
  private kind: Kind = 'array'
  /** Where the next byte goes; for a bitset, where the container starts. */
  private at = 0
  private containerEnd = 0
  private runStart = 0
  private runEnd = -1

  constructor(
    private readonly view: DataView,
    private readonly bitmaps: readonly Placed[],
  ) {}

  word(base: number, word: number): void {
    const low = this.enter(base)
    if (this.kind === 'bitset') this.view.setInt32(this.at + (low >>> 3), word, true)
    else if (this.kind === 'runs') forEachRunInWord(word, low, (from, to) => this.putRun(from, to))
    else for (let rest = word; rest !== 0; rest = withoutLowestBit(rest)) this.put(low + lowestBit(rest))
  }

  run(from: number, to: number): void {
    const length = Math.min(to - from, CONTAINER_SPAN)
    for (let start = from; start < to; start += length) {
      const low = this.enter(start)
      if (this.kind === 'runs') this.putRun(low, low + length)
      else for (let base = start; base < start + length; base += 32) this.word(base, -1)
    }
  }

  /** Moves on to the container of `index` if need be, and returns the index within it. */
  private enter(index: number): number {
    const key = keyOf(index)
    if (key !== this.key) this.open(key)
    return index & (CONTAINER_SPAN - 1)
  }

  private open(key: number): void {
    const current = this.stretches[this.stretch]
    this.at = this.containerEnd
    if (this.key < 0 || (key >= current.key + current.repeats && ++this.stretch === this.stretches.length)) {
      const { bitmap, start } = this.bitmaps[this.nextBitmap++]
      this.stretches = bitmap.stretches
      this.stretch = 0
      this.at = start + bitmap.header.containers
    }
    const stretch = this.stretches[this.stretch]
    this.key = key
    this.kind = kindFor(stretch)
    this.containerEnd = this.at + containerBytes(stretch)
    this.runEnd = -1
    if (this.kind === 'runs') this.put(stretch.runs)
  }

  private putRun(from: number, to: number): void {
    if (from === this.runEnd) this.at -= 4
    else this.runStart = from
    this.put(this.runStart)
    this.put(to - this.runStart - 1)
    this.runEnd = to
  }

  private put(value: number): void {
    this.view.setUint16(this.at, value, true)
    this.at += 2
  }
}

/** Writes the bitmaps that were planned for `bits` into zeroed memory. */
export function writeBitmaps(view: DataView, bits: BitSet, bitmaps: readonly Placed[]): void {
  for (const placed of bitmaps) writeHeader(view, placed)
  const writer = new ContainerWriter(view, bitmaps)
  walk(bits, { word: (base, word) => writer.word(base, word), run: (from, to) => writer.run(from, to) })
}
