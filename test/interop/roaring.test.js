import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { before, test } from 'node:test'
import * as B from 'persistent-bitset'
import { requirePeer } from '../peers/require.js'
import { randomSource } from '../support/random.js'
import { sampleSets } from './samples.js'

const { RoaringBitmap32, roaringLibraryInitialize } = createRequire(import.meta.url)('roaring-wasm')
before(() => roaringLibraryInitialize())

const { RoaringBitmap32: Native } = requirePeer('roaring')

/** What the package roaring writes for these values after `runOptimize`. */
function nativeBytes(indices, format = 'portable') {
  const bitmap = new Native(indices)
  bitmap.runOptimize()
  return bitmap.serialize(format)
}

function exchange(bits) {
  const indices = Uint32Array.from(B.toArray(bits))
  const ours = B.toRoaring(bits)
  assert.ok(nativeBytes(indices).equals(ours), `the bytes of ${B.readable(bits)} are not those of roaring`)
  const read = RoaringBitmap32.deserialize(ours, 'portable')
  assert.deepEqual(read.toUint32Array(), indices)
  read.dispose()

  const theirs = new RoaringBitmap32(indices)
  for (const optimise of [false, true]) {
    if (optimise) theirs.runOptimize()
    const bytes = theirs.serialize('portable')
    assert.deepEqual(B.fromRoaring(bytes), bits)
  }
  theirs.dispose()
}

test('CRoaring and we read each other, and we write the bytes of the package roaring', () => {
  const edges = [B.empty, B.of(0), B.range(1, 3), B.range(1, 4), B.range(1, 5), B.of(2 ** 32 - 1), B.range(0, 65536)]
  for (const bits of [...edges, ...sampleSets(200, 300_000), ...sampleSets(200, 2 ** 32)]) exchange(bits)
})

/** Runs of one to four, in a few containers, among which ties between an array and runs are common. */
function shortRuns(count, places) {
  const random = randomSource(count)
  const below = (end) => Math.floor(random() * end)
  const run = (from) => [from, from + 1 + below(4)]
  return Array.from({ length: count }, () =>
    B.fromRanges(
      Array.from({ length: 1 + below(12) }, () => run(places[below(places.length)] + below(5) * 65536 + below(200))),
    ),
  )
}

test('so do sets of short runs', () => {
  for (const bits of shortRuns(3000, [0])) exchange(bits)
})

test('after addRange its bytes differ from ours only on a tie, where it keeps its runs', () => {
  const differing = [1, 2, 3, 4, 5, 65536].flatMap((end) => {
    const theirs = new Native().addRange(0, end)
    theirs.runOptimize()
    const [bytes, ours] = [theirs.serialize('portable'), B.toRoaring(B.range(0, end))]
    assert.deepEqual(B.fromRoaring(bytes), B.range(0, end))
    return bytes.equals(ours) ? [] : [[end, bytes.length, ours.length]]
  })
  assert.deepEqual(differing, [[3, 15, 22]])
})

test('a reader that steps over each bucket by the size that its own writer gives it reads our 64-bit data', () => {
  for (const bits of [B.of(1, 2, 3, 2 ** 32 + 7), ...shortRuns(1000, [0, 2 ** 32, 2 ** 40])]) {
    const bytes = Buffer.from(B.toRoaring64(bits))
    const indices = []
    let at = 8
    for (let left = bytes.readUInt32LE(0); left > 0; left--) {
      const high = bytes.readUInt32LE(at) * 2 ** 32
      const bitmap = Native.deserialize(bytes.subarray(at + 4), 'portable')
      indices.push(...bitmap.toArray().map((low) => high + low))
      at += 4 + bitmap.getSerializationSizeInBytes('portable')
    }
    assert.deepEqual([indices, at], [B.toArray(bits), bytes.length])
  }
})

test("CRoaring's own format is recognised in both of its forms", () => {
  for (const indices of [[], [1, 5], B.toArray(B.range(0, 5000))]) {
    assert.throws(() => B.fromRoaring(nativeBytes(indices, 'croaring')), /ask for 'portable'/)
  }
})

test('two ids in each of 2^22 leaves, the most nodes that 32 bits can take, open by default', () => {
  const indices = Uint32Array.from({ length: 2 ** 23 }, (_, n) => 1024 * (n >>> 1) + (n & 1))
  const bytes = nativeBytes(indices)
  const bits = B.fromRoaring(bytes)
  assert.equal(B.cardinality(bits), 2 ** 23)
  assert.ok(bytes.equals(B.toRoaring(bits)))
})

test('CRoaring reads all 2^32 values, and writes them back', () => {
  const bitmap = RoaringBitmap32.deserialize(B.toRoaring(B.range(0, 2 ** 32)), 'portable')
  assert.equal(bitmap.size, 2 ** 32)
  assert.deepEqual(B.fromRoaring(bitmap.serialize('portable')), B.range(0, 2 ** 32))
  bitmap.dispose()
})

// Public data that is not part of this repository: see docs/contributing.md.
const folder = process.env.BITSET_DATA ?? '../shared/data'
const withData = {
  skip: existsSync(folder) ? false : 'BITSET_DATA does not name a folder of public test data',
}

const every = (step, from, to) =>
  B.fromIterable(Array.from({ length: Math.ceil((to - from) / step) }, (_, n) => from + n * step))

test('the files of the Roaring specification decode to their stated contents', withData, () => {
  const narrow = B.unionAll([every(1000, 0, 100_000), every(3, 300_000, 600_000), B.range(700_000, 800_000)])
  const wide = B.unionAll([every(2, 0, 65536), B.range(2 ** 32, 2 ** 32 + 1_000_000), B.of(2 ** 48)])
  const bucket = B.unionAll([
    B.range(0, 0x9001),
    B.range(0xa000, 0x10001),
    B.of(0x20000, 0x20005),
    every(2, 0x80000, 0x90000),
  ])
  for (const [file, read, write, expected] of [
    ['bitmapwithruns.bin', B.fromRoaring, B.toRoaring, narrow],
    ['bitmapwithoutruns.bin', B.fromRoaring, undefined, narrow],
    ['bitmap64.bin', B.fromRoaring64, B.toRoaring64, wide],
    ['portable_bitmap64.bin', B.fromRoaring64, B.toRoaring64, B.union(bucket, B.shift(bucket, 2 ** 32))],
  ]) {
    const bytes = readFileSync(join(folder, 'roaring-spec', file))
    assert.deepEqual(read(bytes), expected, file)
    if (write) assert.ok(bytes.equals(write(expected)), `we write the bytes of ${file}`)
  }
})

for (const name of ['census-income', 'census1881', 'uscensus2000', 'wikileaks-noquotes']) {
  test(`the 200 sets of ${name} decode to their stated contents, and go to CRoaring and back`, withData, () => {
    const lines = readFileSync(join(folder, 'realdata', `${name}.jsonl`), 'utf8')
      .trim()
      .split('\n')
    assert.equal(lines.length, 200)
    for (const { roaring, cardinality, min, max, sum } of lines.map((line) => JSON.parse(line))) {
      const bits = B.fromRoaring(Buffer.from(roaring, 'base64'))
      const found = [
        B.cardinality(bits),
        B.min(bits).value,
        B.max(bits).value,
        B.reduce(bits, 0, (total, index) => total + index),
      ]
      assert.deepEqual(found, [cardinality, min, max, sum])
      exchange(bits)
    }
  })
}
