// For lost-memory.test.ts: makes a reader hot, gives it lost memory, and prints what it says.
const [library, reader, kind, loss] = process.argv.slice(2)
const read = require(library)[reader]
const SUBCLASSES = {
  'Uint32Array with its own some': class extends Uint32Array {
    some() {}
  },
}
const View = SUBCLASSES[kind] ?? globalThis[kind]

const plain = () => new View(new ArrayBuffer(16), 8)
const resizable = (size) => new View(new ArrayBuffer(size, { maxByteLength: 16 }), 8)
const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] })

/** The views that make the reader hot. The first then loses its memory. */
const [views, lose] = {
  detached: [[plain(), resizable(16)], transfer],
  shrunk: [[resizable(16), resizable(8)], ({ buffer }) => buffer.resize(0)],
}[loss]

// The first transfer in a process discards optimised code.
transfer(plain())
for (let n = 0; n < 30_000; n++) read(views[n % 2])
lose(views[0])
try {
  console.log(read(views[0]))
} catch (error) {
  console.log(String(error))
}
