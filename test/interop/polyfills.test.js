// Real polyfills of toHex and toBase64, and good bytes that they refuse.
import assert from 'node:assert/strict'
import { before, describe, test } from 'node:test'
import * as C from 'persistent-bitset/codecs'
import { requirePeer } from '../peers/require.js'

const { Buffer: TaggedBuffer } = requirePeer('@taichunmin/buffer')

class Tagged extends Uint8Array {
  get [Symbol.toStringTag]() {
    return 'Tagged'
  }
  toHex() {
    return Buffer.from(this).toString('hex')
  }
}

for (const [polyfill, refusal, cases] of [
  [
    'es-arraybuffer-base64/auto',
    /SharedArrayBuffer is not supported/,
    { 'shared memory': new Uint8Array(new SharedArrayBuffer(2)) },
  ],
  [
    'core-js/actual/typed-array',
    /Incompatible receiver/,
    { 'a Buffer of @taichunmin/buffer': new TaggedBuffer(2), 'a subclass with its own tag and toHex': new Tagged(2) },
  ],
]) {
  describe(`with ${polyfill}`, () => {
    before(() => {
      // A polyfill leaves a method that is already there.
      delete Uint8Array.prototype.toHex
      delete Uint8Array.prototype.toBase64
      requirePeer(polyfill)
    })

    for (const [name, bytes] of Object.entries(cases)) {
      test(`${name} is written`, () => {
        bytes.set([3, 4])
        assert.throws(() => Uint8Array.prototype.toHex.call(bytes), refusal)
        assert.deepEqual([C.BytesFromHex.encode(bytes), C.BytesFromBase64.encode(bytes)], ['0304', 'AwQ='])
      })
    }

    test('lost memory is refused', () => {
      const bytes = Uint8Array.of(3, 4)
      structuredClone(bytes.buffer, { transfer: [bytes.buffer] })
      for (const codec of [C.BytesFromHex, C.BytesFromBase64])
        assert.throws(() => codec.encode(bytes), /^TypeError: BytesFrom\w+: the input cannot be read/)
    })
  })
}
