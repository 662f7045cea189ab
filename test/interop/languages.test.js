// The rows of the table of other systems for Java, Go and Python, with Debian's packages.
import { spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import { after, test } from 'node:test'
import * as B from 'persistent-bitset'
import { recipes } from '../support/manual.js'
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
    const answer = JSON.parse((await lines.next()).value)
    return typeof answer === 'string' ? Buffer.from(answer, 'base64') : answer
  }
  return (form) => ({
    make: (indices, width) => ask('make', form.replace('WIDTH', width), indices),
    members: (written, width) => ask('members', form.replace('WIDTH', width), written),
  })
}

const java = start('java', ['-cp', '/usr/share/java/gson.jar', 'Judge.java'])
const go = start('go', ['run', 'judge.go'], { GO111MODULE: 'off', GOPATH: '/usr/share/gocode' })
// Debian's packages are for its own Python, which need not be the first on the path.
const python = start('/usr/bin/python3', ['judge.py'])

for (const [system, judge] of [
  ['Java `BitSet`, `toByteArray()`', java('bytes')],
  ['Java `BitSet`, `toLongArray()` in JSON', java('longs')],
  ['Java longs in a stream or a `ByteBuffer`', java('buffer')],
  ['Gson, a Java `BitSet`', java('gson')],
  ['Go, bits-and-blooms/bitset', { ...go('WIDTH'), imports: recipes('systems', ['toGoBitSet']) }],
  ["Python: numpy's `packbits`, and bitarray", python('numpy:WIDTH')],
  ["Python: numpy's `packbits`, and bitarray", python('bitarray:WIDTH')],
]) {
  test(system, () => exchange(system, judge))
}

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
