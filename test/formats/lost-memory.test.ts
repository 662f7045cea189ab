// A view whose memory is gone has the length 0. No reader may take it for the empty set.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { expectError } from '../support/checks.js'

const resizable = () => new ArrayBuffer(16, { maxByteLength: 16 })
const transfer = (buffer) => structuredClone(buffer, { transfer: [buffer] })

function after(lose, view) {
  lose(view.buffer)
  return view
}

/** Each makes a view of some class whose memory is gone. The last word of its name is in the message. */
const LOSSES = {
  'a transfer left detached': (View) => after(transfer, new View(new ArrayBuffer(16))),
  'another realm left detached': (View) => after(transfer, runInNewContext(`new ${View.name}(new ArrayBuffer(16))`)),
  'was left behind as WebAssembly memory grew': (View) => {
    const memory = new WebAssembly.Memory({ initial: 1 })
    return after(() => memory.grow(1), new View(memory.buffer))
  },
  'has a fixed length, in a buffer that has shrunk': (View) =>
    after((buffer) => buffer.resize(1), new View(resizable(), 0, 2)),
  'starts past the end of a buffer that has shrunk': (View) =>
    after((buffer) => buffer.resize(0), new View(resizable(), 8)),
}

const BYTE_READERS = ['fromBytes', 'fromRoaring', 'fromRoaring64', 'readRoaring', 'readRoaring64']
const BYTE_CODECS = ['BitSetFromBytes', 'BitSetFromByteArray', 'BitSetFromRoaring', 'BitSetFromRoaring64']
const BYTE_ENCODERS = ['BytesFromBase64', 'BytesFromHex']

function expectRefused(input, cause: string, readers: string[], codecs: string[] = [], encoders: string[] = []) {
  const message = (name) => RegExp(`^${name}: the input cannot be read, .*${cause}`)
  for (const name of readers) expectError(() => B[name](input), TypeError, message(name))
  for (const name of encoders) expectError(() => C[name].encode(input), TypeError, message(name))
  for (const name of codecs)
    expect(PathReporter.report(C[name].decode(input))).toEqual([expect.stringMatching(message(`Invalid ${name}`))])
}

test.each(Object.entries(LOSSES))('a view that %s is refused by name', (name, lost) => {
  const cause = name.split(' ').at(-1)
  const buffer = Object.setPrototypeOf(lost(Uint8Array), Buffer.prototype)
  for (const bytes of [...[Uint8Array, Int8Array, DataView].map(lost), buffer])
    expectRefused(bytes, cause, BYTE_READERS, BYTE_CODECS, BYTE_ENCODERS)
  expectRefused(lost(Uint32Array), cause, ['fromWords'])
  expectRefused(lost(BigInt64Array), cause, ['fromLongs'], ['BitSetFromLongs', 'BitSetFromLongStrings'])
  for (const list of [Uint8Array, Uint32Array, Float64Array].map(lost)) {
    const readers = ['fromIterable', 'fromBooleans', 'fromRanges', 'unionAll', 'intersectionAll']
    expectRefused(list, cause, readers, ['BitSetFromIndices', 'BitSetFromRanges'])
  }
})

// How code is optimised depends on all that it has seen, so each case has a process of its own.
describe.each(['detached', 'shrunk'])('in optimised code, a view whose buffer is %s is refused', (loss) => {
  let folder, outfile
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'hot-'))
    outfile = join(folder, 'library.cjs')
    buildSync({ entryPoints: [require.resolve('persistent-bitset')], bundle: true, format: 'cjs', outfile })
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  test.each([
    ['fromBytes', 'Uint8Array'],
    ['fromBytes', 'Int8Array'],
    ['fromBytes', 'DataView'],
    ['fromWords', 'Uint32Array'],
    ['fromLongs', 'BigInt64Array'],
    ['fromIterable', 'Uint16Array'],
    ['fromIterable', 'Uint32Array with its own some'],
    ['fromBooleans', 'Uint8Array'],
  ])('by %s, as a %s', (reader, kind) => {
    const args = ['--no-concurrent-recompilation', join(__dirname, 'hot-reader.cjs'), outfile, reader, kind, loss]
    const said = execFileSync(process.execPath, args, { encoding: 'utf8' })
    expect(said).toMatch(RegExp(`^TypeError: ${reader}: the input cannot be read, .*${loss}`))
  })
})

test.each([
  ['detached', LOSSES['a transfer left detached'](Uint8Array).buffer],
  ['a Proxy', new Proxy(new ArrayBuffer(8), {})],
  ['a Proxy', new Proxy(new SharedArrayBuffer(8), {})],
])('a buffer that is %s is refused by name', (cause, buffer) =>
  expectRefused(buffer, cause, BYTE_READERS, BYTE_CODECS, BYTE_ENCODERS),
)

test.each([
  ['plain', (size) => new ArrayBuffer(size)],
  ['shared', (size) => new SharedArrayBuffer(size)],
  ['of another realm', (size) => runInNewContext(`new ArrayBuffer(${size})`)],
  ['shrunk to fit', (size) => after((buffer) => buffer.resize(size), new Uint8Array(resizable())).buffer],
])('memory that is %s is read, also if it is empty', (_, bufferOf) => {
  for (const [size, bits, indices, hex] of [
    [0, B.empty, B.empty, ''],
    [8, B.of(1), B.of(0, 2), '0200000000000000'],
  ]) {
    const buffer = bufferOf(size)
    const bytes = new Uint8Array(buffer).fill(2, 0, 1)
    for (const input of [buffer, bytes, new DataView(buffer), Buffer.from(buffer)])
      expect(B.fromBytes(input)).toEqual(bits)
    expect([B.fromWords(new Uint32Array(buffer)), B.fromLongs(new BigInt64Array(buffer))]).toEqual([bits, bits])
    const list = new Uint16Array(buffer)
    expect([B.fromIterable(list), B.fromIterable(list.subarray(size))]).toEqual([indices, B.empty])
    expect(C.BytesFromHex.encode(bytes)).toBe(hex)
  }
})
