// The calls that the reference names in Python and C, beside those with nearly the same name and another result.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync } from 'node:fs'
import { test } from 'node:test'
import * as B from 'persistent-bitset'
import { inlineCode } from '../support/manual.js'
import { sampleSets } from './samples.js'

test("fromBigInt is bitarray's int2ba in little-endian order, and not in its default", () => {
  function members(call, n) {
    const program = `from bitarray.util import int2ba; n = ${n}; print([i for i, bit in enumerate(${call}) if bit])`
    return JSON.parse(execFileSync('/usr/bin/python3', ['-c', program]))
  }
  const call = inlineCode('src/formats/bigint.ts', 'int2ba')
  for (const n of [0n, 1n, 10n, 256n, 2n ** 31n, 2n ** 64n + 6n, 3n ** 200n])
    assert.deepEqual(members(call, n), B.toArray(B.fromBigInt(n)))
  assert.deepEqual(members('int2ba(n)', 10n), [0, 2])
})

test("toRoaring and fromRoaring are CRoaring's portable functions, and not its plain ones", () => {
  const named = (part) => inlineCode('src/formats/roaring/index.ts', part)
  mkdirSync('build', { recursive: true })
  const [portable, plain] = [named('portable_serialize'), named('bitmap_serialize')].map((write) => {
    const [program, names] = [`build/${write}`, [`-DREAD=${named('portable_deserialize')}`, `-DWRITE=${write}`]]
    execFileSync('gcc', [...names, 'test/interop/recode.c', '-lroaring', '-o', program])
    return (bits) => execFileSync(program, { input: B.toRoaring(bits) })
  })
  for (const bits of [B.empty, B.of(0), B.of(2 ** 32 - 1), B.range(0, 70_000), ...sampleSets(20, 300_000)]) {
    assert.deepEqual(B.fromRoaring(portable(bits)), bits)
    assert.throws(() => B.fromRoaring(plain(bits)), /ask for 'portable'/)
  }
})
