// Runs the manual's tables of texts, with every remedy, and its table of codecs.
import assert from 'node:assert/strict'
import { describe, test } from 'node:test'
import { isDeepStrictEqual } from 'node:util'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { codeIn, evaluate, tableRows, tablesIn } from '../support/manual.js'

const MARKS = { '␣': ' ', '⇥': '\t', '⏎': '\n', '<NBSP>': '\u00a0', '<BOM>': '\ufeff', 'A…A': 'A'.repeat(76) }

const textsIn = (cell) =>
  codeIn(cell).map((code) => {
    assert.doesNotMatch(code, /\s/, 'white space is written as a mark')
    return code.replace(RegExp(Object.keys(MARKS).join('|'), 'g'), (mark) => MARKS[mark])
  })

/** A set as `{1, 2}`, or bytes as `[1, 2]`. A codec's failure is thrown. */
function shown(result) {
  if (result._tag === 'Left') throw new Error(result.left[0].message)
  return result._tag === 'Right' ? `[${result.right.join(', ')}]` : B.toString(result)
}

/** The indices of plain numbers and ranges. An open end is one of the twelve pages. */
const plainList = (text) =>
  B.fromRanges(
    text.match(/[\d-]+/g).map((item) => {
      const [first, last = first] = item.split('-')
      return [Number(first || 1), Number(last || 12) + 1]
    }),
  )
const numeral = (prefix) => (text) => B.fromBigInt(BigInt(prefix + text.replace(/[ _]/g, '')))
const bytes = (form) => (text) => ({ _tag: 'Right', right: Buffer.from(text.replace(/\s/g, ''), form) })

/** What a remedy plainly means, for each reader. */
const MODELS = {
  fromString: plainList,
  fromHex: numeral('0x'),
  fromBinary: numeral('0b'),
  BytesFromHex: bytes('hex'),
  BytesFromBase64: bytes('base64'),
}

for (const page of ['text', 'digits']) {
  const tables = tablesIn(page).filter(({ head }) => head[0] === 'Text')
  assert.ok(tables.length >= 5)
  for (const { call, rows } of tables) {
    describe(`${page}.md: ${call}`, () => {
      const read = evaluate(`return (text) => ${call}`)
      const model = MODELS[call.split(/\W/)[1]]
      for (const [texts, result, instead = ''] of rows) {
        test(texts, () => {
          const isRefused = result.startsWith('Refused')
          assert.deepEqual([textsIn(texts).length > 0, textsIn(instead).length > 0], [true, isRefused])
          for (const text of textsIn(texts)) {
            if (isRefused) assert.throws(() => shown(read(text)), /at line \d+, column \d+|the base64 text/)
            else assert.equal(shown(read(text)), codeIn(result)[0])
          }
          for (const text of textsIn(instead)) assert.equal(shown(read(text)), shown(model(text)))
        })
      }
    })
  }
}

describe('the table of codecs', () => {
  const rows = tableRows('formats', 'Codec').map(([name, ...cells]) => [codeIn(name)[0], ...cells])
  const bits = B.of(0, 1, 10)
  const INPUTS = { BytesFromBase64: B.toBytes(bits), BytesFromHex: B.toBytes(bits), bitIndex: 10 }

  function typeOf(value) {
    if (B.isBitSet(value)) return 'BitSet'
    if (!Array.isArray(value)) return typeof value === 'object' ? value.constructor.name : typeof value
    return Array.isArray(value[0]) ? `[${value[0].map(typeOf).join(', ')}][]` : `${typeOf(value[0])}[]`
  }

  test('has every ready-made codec', () =>
    assert.deepEqual(
      rows.map(([name]) => name).sort(),
      Object.keys(C).filter((name) => C[name].decode),
    ))

  for (const [name, type, example, survives] of rows) {
    test(`is right about ${name}`, () => {
      const input = INPUTS[name] ?? bits
      const output = C[name].encode(input)
      assert.equal(typeOf(output), codeIn(type)[0])

      const expected = evaluate(`return ${codeIn(example)[0]}`)
      if (ArrayBuffer.isView(output)) {
        assert.equal(output.length, parseInt(example) || expected.length)
        assert.deepEqual([...output.subarray(0, expected.length)], expected)
      } else assert.deepEqual(output, expected)

      const throughJson = () => C[name].decode(JSON.parse(JSON.stringify(output))).right
      if (survives.includes('throws')) assert.throws(throughJson, TypeError)
      else assert.equal(isDeepStrictEqual(throughJson(), input) ? 'Yes' : 'No', survives)
    })
  }
})
