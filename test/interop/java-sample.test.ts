import { readFileSync } from 'node:fs'
import { replay } from './java-trace.js'

// The output of `java Oracle.java generate 1 80 200` on OpenJDK 17, so that this test needs no Java.
test('a recorded run of java.util.BitSet gives the same results', () => {
  expect(replay(readFileSync(`${__dirname}/java-sample.jsonl`, 'utf8'))).toBe(80)
})
