// The rows of the table of other systems for Java, Go and Python, with Debian's packages.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { after, test } from 'node:test'
import * as B from 'persistent-bitset'
import { callsFor, evaluate, inlineCall, recipeSource, recipes } from '../support/manual.js'
import { exchange } from './exchange.js'

/** Starts a judge, and gives its `make` and `members` for a form. */
function start(command, args, env) {
  const options = { cwd: import.meta.dirname, env: { ...process.env, ...env }, stdio: ['pipe', 'pipe', 'inherit'] }
  const judge = spawn(command, args, options)
  after(() => judge.stdin.end())
  const lines = createInterface(judge.stdout)[Symbol.asyncIterator]()
  async function ask(request, form, value) {
    const json = JSON.stringify(value instanceof Uint8Array ? Buffer.from(value).toString('base64') : value)
    judge.stdin.write(`${request} ${form} ${json}\n`)
    return JSON.parse((await lines.next()).value)
  }
  const asBytes = (answer) => (typeof answer === 'string' ? Buffer.from(answer, 'base64') : answer)
  return (form, handOver = asBytes) => ({
    make: (indices, width) => ask('make', form.replace('WIDTH', width), indices).then(handOver),
    members: (written, width) => ask('members', form.replace('WIDTH', width), written),
  })
}

const java = start('java', ['-cp', '/usr/share/java/gson.jar', 'Judge.java'])
const [go, littleGo] = ['big', 'little'].map((ORDER) =>
  start('go', ['run', 'judge.go'], { GO111MODULE: 'off', GOPATH: '/usr/share/gocode', ORDER }),
)
// Debian's packages are for its own Python, which need not be the first on the path.
const python = start('/usr/bin/python3', ['judge.py'])

for (const [system, judge] of [
  ['Java `BitSet`, `toByteArray()`', java('bytes')],
  ['Java `byte[]` in JSON, as signed numbers', java('signed')],
  ['Java `byte[]` in base64', java('bytes', String)],
  ['Java `BitSet`, `toLongArray()` in JSON', java('longs')],
  ['Java longs in a stream or a `ByteBuffer`', java('buffer')],
  ['Gson, a Java `BitSet`', java('gson')],
  ['Go, bits-and-blooms/bitset', { ...go('WIDTH'), imports: recipes('systems', ['toGoBitSet']) }],
  ["Python: numpy's `packbits`, and bitarray", python('numpy:WIDTH')],
  ["Python: numpy's `packbits`, and bitarray", python('bitarray:WIDTH')],
]) {
  test(system, () => exchange(system, judge))
}

test("Go's little order needs the changes that the page gives", async () => {
  const read = inlineCall('systems', 'value.subarray(8))', 'value')
  const source = recipeSource('systems', ['toGoBitSet']).replace('64BE', '64LE').replace('byteOrder: "big",', '')
  const imports = { B: { fromBytes: (value) => B.fromBytes(value) }, toGoBitSet: evaluate(`return ${source}`) }
  await exchange('Go, bits-and-blooms/bitset', { ...littleGo('WIDTH'), imports })
  const zero = await littleGo('WIDTH').make([0], 8)
  assert.deepEqual([read(zero), callsFor('Go, bits-and-blooms/bitset').read(zero)], [B.of(0), B.of(56)])
})

const withoutBitOrder = {
  fromBytes: (value) => B.fromBytes(value),
  toBytes: (bits, { bitLength }) => B.toBytes(bits, { bitLength }),
}

for (const name of ['numpy', 'bitarray']) {
  test(`the little order of ${name} is the same row without bitOrder`, () =>
    exchange("Python: numpy's `packbits`, and bitarray", {
      ...python(`${name}:WIDTH:little`),
      imports: { B: withoutBitOrder },
    }))
}
