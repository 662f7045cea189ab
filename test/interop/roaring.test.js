import assert from 'node:assert/strict'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { before, test } from 'node:test'
import * as B from 'persistent-bitset'
import { sampleSets } from './samples.js'

const { RoaringBitmap32, roaringLibraryInitialize } = createRequire(import.meta.url)('roaring-wasm')
before(() => roaringLibraryInitialize())

function exchange(bits) {
  const indices = Uint32Array.from(B.toArray(bits))
  const ours = B.toRoaring(bits)
  const read = RoaringBitmap32.deserialize(ours, 'portable')
  assert.deepEqual(read.toUint32Array(), indices)
  read.dispose()

  const theirs = new RoaringBitmap32(indices)
  for (const optimise of [false, true]) {
    if (optimise) theirs.runOptimize()
    const bytes = theirs.serialize('portable')
    assert.deepEqual(B.fromRoaring(bytes), bits)
    if (optimise) assert.ok(ours.length <= bytes.length, `${ours.length} bytes, and CRoaring's has ${bytes.length}`)
  }
  theirs.dispose()
}

test('CRoaring and we read each other, and ours is no larger', () => {
  const edges = [B.empty, B.of(0), B.range(1, 3), B.range(1, 4), B.range(1, 5), B.of(2 ** 32 - 1), B.range(0, 65536)]
  for (const bits of [...edges, ...sampleSets(200, 300_000), ...sampleSets(200, 2 ** 32)]) exchange(bits)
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
