// Real dumps of bytes, and the command that the error for one names.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { test } from 'node:test'
import * as C from 'persistent-bitset/codecs'

const od = (input, ...options) => execFileSync('od', options, { input, encoding: 'utf8' })

test('a dump with offsets is refused, and the one that the error asks for reads', () => {
  for (const bytes of [Uint8Array.of(3), Uint8Array.of(3, 4), new Uint8Array(4), new Uint8Array(70).fill(1)]) {
    for (const options of [
      ['-Ax', '-tx1'],
      ['-tx1'],
      ['-x'],
      ['-Ax', '-tx4'],
      ['-Ax', '-tx4', '-v'],
      ['-Ax', '-tx8'],
      ['-tx4'],
    ]) {
      const { message } = C.BytesFromHex.decode(od(bytes, ...options)).left[0]
      const [, advised] = /a dump with offsets; .* as od (.*) prints them$/.exec(message)
      assert.deepEqual(C.BytesFromHex.decode(od(bytes, ...advised.split(' '))).right, bytes)
    }
  }
})

test("Python's groups of four bytes read, although the first may be as short as an offset", () => {
  for (let length = 0; length < 20; length++) {
    const bytes = Uint8Array.from({ length }, (_, n) => n >> 2)
    const text = execFileSync('python3', ['-c', `print(bytes([${bytes}]).hex(' ', 4))`], { encoding: 'utf8' })
    assert.deepEqual(C.BytesFromHex.decode(text).right, bytes)
  }
})
