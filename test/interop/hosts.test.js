// Hex and base64 of the built package, in hosts whose globals are not Node's.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { requirePeer } from '../peers/require.js'

const { EdgeRuntime } = requirePeer('edge-runtime')
const babel = requirePeer('@babel/core')

const samples = [1, 2, 3, 20, 9000].map((length) => Buffer.from(Array.from({ length }, (_, n) => 251 - 7 * n)))
const numeralOf = (bytes) => BigInt(`0x${Buffer.from(bytes).reverse().toString('hex')}`).toString(16)
const inputs = samples.map((bytes) => [
  ...['base64', 'base64url', 'hex'].map((form) => bytes.toString(form)),
  numeralOf(bytes),
])
const expected = inputs.map(([base64, , hex, numeral]) => [
  base64,
  base64,
  base64,
  hex,
  numeral,
  numeral,
  'Left',
  'Left',
])

const contents = `
  import * as B from 'persistent-bitset'
  import * as C from 'persistent-bitset/codecs'
  const again = (codec, text) => codec.encode(codec.decode(text).right)
  globalThis.results = JSON.stringify(${JSON.stringify(inputs)}.map(([base64, urlSafe, hex, numeral]) => [
    again(C.BitSetFromBase64, base64),
    again(C.BytesFromBase64, urlSafe),
    again(C.BytesFromBase64, base64.replace(/=/g, '') + '\\n'),
    again(C.BytesFromHex, hex.toUpperCase()),
    B.toHex(B.fromHex(numeral)),
    B.toBigInt(B.fromBigInt(BigInt('0x' + numeral))).toString(16),
    C.BytesFromBase64.decode('*' + base64)._tag,
    C.BytesFromHex.decode(hex + '0')._tag,
  ]))`
const script = `${buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false }).outputFiles[0].text}\nresults`

const withLooseSpread = (code) =>
  babel.transformSync(code, {
    compact: true,
    plugins: [[requirePeer('@babel/plugin-transform-spread'), { loose: true }]],
  }).code
const strictAtob = (text) => (text.length % 4 === 0 ? atob(text) : assert.fail('No padding'))

for (const [host, run] of Object.entries({
  "Next's edge sandbox": () => new EdgeRuntime().evaluate(script),
  'a bare context': () => runInNewContext(script),
  'a context with a stub of Buffer': () => runInNewContext(script, { Buffer: { isBuffer: () => false }, TextDecoder }),
  'a context whose Buffer is the module': () => runInNewContext(script, { Buffer: { Buffer }, TextDecoder }),
  'a stand-in for a Hermes whose atob needs padding': () =>
    runInNewContext(script, { HermesInternal: {}, atob: strictAtob, btoa }),
  'a build with loose spread': () => runInNewContext(withLooseSpread(script), { TextDecoder }),
})) {
  test(`hex and base64 in ${host} are those of Node's Buffer`, () => assert.deepEqual(JSON.parse(run()), expected))
}
