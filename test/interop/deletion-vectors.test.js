// The recipe for deletion vectors, as it is printed. The files are imitations: no table engine wrote them.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { crc32 } from 'node:zlib'
import * as B from 'persistent-bitset'
import { callsFor, inlineCall, recipes } from '../support/manual.js'
import { sampleSets } from './samples.js'

const { readDeletionVector, writeDeletionVector } = recipes(
  'roaring',
  ['MAGIC', 'readDeletionVector', 'writeDeletionVector'],
  { assert, crc32 },
)

/** A version byte, and then the vector of row 7, with four spare bytes after its bitmap. */
const FILE = Buffer.from(
  '0100000026d1d339640100000000000000000000003a3000000100000000000000100000000700000000000f3e7b10',
  'hex',
)

test('spare bytes after the bitmap are passed over', () => {
  assert.deepEqual(readDeletionVector(FILE, 1), B.of(7))
})

test('what is written is read, alone and among other vectors', () => {
  for (const rows of [B.empty, B.of(0), B.of(B.MAX_INDEX), ...sampleSets(50, 2 ** 34)]) {
    const frame = writeDeletionVector(rows)
    assert.deepEqual(readDeletionVector(frame), rows)
    assert.deepEqual(readDeletionVector(Buffer.concat([FILE, frame, FILE]), FILE.length), rows)
  }
})

test("the table's calls work for a Delta Lake file, after its version byte", () => {
  const imports = { readDeletionVector, writeDeletionVector, offset: 1 }
  const { read, write } = callsFor('Iceberg and Delta Lake deletion vectors†', imports)
  assert.deepEqual(read(Buffer.concat([Buffer.of(1), write(B.of(0, 7))])), B.of(0, 7))
})

test('an inline vector is read, with the bytes that Z85 pads it with', () => {
  const read = inlineCall('roaring', 'readRoaring64(bytes', 'bytes')
  for (const rows of [B.empty, B.of(7), B.of(7, 9), B.range(0, 5000)]) {
    const data = writeDeletionVector(rows).subarray(4, -4)
    assert.deepEqual(read(Buffer.concat([data], 4 * Math.ceil(data.length / 4))).bits, rows)
  }
})

test('a wrong offset is refused by name', () => {
  for (const offset of [0, 2, 5]) assert.throws(() => readDeletionVector(FILE, offset), /no deletion vector starts/)
})

test('so is a wrong length, and a file that is cut short', () => {
  const file = Buffer.concat([writeDeletionVector(B.of(7)), FILE])
  for (const length of [0, 4, 33, 35, 38, file.length, 2 ** 32 - 1]) {
    file.writeUInt32BE(length)
    assert.throws(() => readDeletionVector(file), /wrong length/)
  }
  for (let end = 9; end < FILE.length; end++)
    assert.throws(() => readDeletionVector(FILE.subarray(0, end), 1), /cut short/)
})

test('so is damage to the bitmap, the spare bytes or the checksum', () => {
  for (let at = 9; at < FILE.length; at++) {
    const file = Buffer.from(FILE)
    file[at] ^= 1
    assert.throws(() => readDeletionVector(file, 1), /wrong length or checksum/)
  }
})

test('a bitmap may not run on into the checksum', () => {
  const frame = writeDeletionVector(B.of(7)).subarray(0, -2)
  frame.writeUInt32BE(frame.length - 8)
  frame.writeUInt32BE(crc32(frame.subarray(4, -4)), frame.length - 4)
  assert.throws(() => readDeletionVector(frame), /the data is truncated/)
})
