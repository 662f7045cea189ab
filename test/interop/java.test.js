import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { describeSet, parseLines, replay } from './java-trace.js'
import { sampleSets } from './samples.js'

const oracle = (args, input) =>
  execFileSync('java', [`${import.meta.dirname}/Oracle.java`, ...args.map(String)], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
  })

for (const [seed, steps, span] of [
  [2, 3000, 200],
  [3, 2000, 5000],
  [4, 200, 150_000],
]) {
  test(`${steps} random operations below ${span} give what the JDK gives`, () => {
    assert.equal(replay(oracle(['generate', seed, steps, span])), steps)
  })
}

test('the JDK reads the bytes and longs that we write', () => {
  const sets = [B.empty, B.of(63), ...sampleSets(100, 3000), ...sampleSets(20, 1_200_000)]
  const lines = sets.map((bits) => `${C.BitSetFromBase64.encode(bits)} ${B.toLongs(bits).join(',')}\n`)
  assert.deepEqual(parseLines(oracle(['read'], lines.join(''))), sets.map(describeSet))
})

test('with wordBytes, DataInputStream reads our longs and we read those of DataOutputStream', () => {
  const Wire = C.BytesFromBase64.pipe(C.bitSetFromBytes({ byteOrder: 'big', wordBytes: 8 }))
  const sets = [B.of(0, 65), B.empty, B.of(63), ...sampleSets(100, 3000)]
  const answers = parseLines(oracle(['wire'], sets.map((bits) => `${Wire.encode(bits)}\n`).join('')))
  assert.equal(Buffer.from(answers[0].wire, 'base64').toString('hex'), '00000000000000010000000000000002')
  assert.deepEqual(
    answers.map(({ text, wire }) => [text, wire, Wire.decode(wire).right]),
    sets.map((bits) => [B.toString(bits), Wire.encode(bits), bits]),
  )
})

test('the recorded sample is what the JDK prints', () => {
  assert.equal(oracle(['generate', 1, 80, 200]), readFileSync(`${import.meta.dirname}/java-sample.jsonl`, 'utf8'))
})
