import assert from 'node:assert/strict'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'

export const parseLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

/** A set as Oracle.java describes one. */
export const describeSet = (bits) => ({
  bytes: C.BitSetFromByteArray.encode(bits),
  longs: C.BitSetFromLongStrings.encode(bits),
  text: B.toString(bits),
  hashCode: B.hashCode(bits),
  cardinality: B.cardinality(bits),
  length: B.length(bits),
  isEmpty: B.isEmpty(bits),
})

/** Repeats Java's steps, asserts that every outcome is the same, and returns how many there were. */
export function replay(trace) {
  let bits = B.empty
  const steps = parseLines(trace)
  for (const {
    call: [name, ...args],
    probe,
    answers,
    other,
    intersects,
    equals,
    set,
  } of steps) {
    bits = B[name](bits, ...args.map((arg) => (arg.longs ? B.fromLongs(arg.longs) : arg)))
    assert.equal(JSON.stringify(describeSet(bits)), JSON.stringify(set))
    for (const [query, expected] of Object.entries(answers)) {
      const answer = B[query](bits, probe)
      assert.equal(typeof answer === 'boolean' ? answer : (answer.value ?? -1), expected, `${query}(${probe})`)
    }
    assert.equal(B.intersects(bits, B.fromLongs(other)), intersects)
    assert.equal(B.equals(bits, B.fromLongs(other)), equals)
    for (const read of [B.fromBytes(set.bytes), B.fromLongs(set.longs), B.fromString(set.text)])
      assert.deepEqual(read, bits)
  }
  return steps.length
}
