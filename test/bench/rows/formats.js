// Every way in and out.
import { eachSet, narrowSets, row, someSets } from './own.js'

const WINDOW = 2 ** 18

/** The dense forms pay for each index up to the highest, so a wider set is cut to a window from its first member. */
const windows = ({ built, sets, keep }, B) =>
  built.map((set, n) => (B.length(set) > WINDOW ? keep(B.slice(set, sets[n][0], sets[n][0] + WINDOW)) : set))
const someWindows = (data, B) => someSets({ built: windows(data, B) })

/** A row for each direction. `pairOf(B, C)` gives the writer and the reader, or nothing if this build lacks them. */
function bothWays([out, back], setsOf, pairOf) {
  const written = (data, B, C) => setsOf(data, B).map((set) => pairOf(B, C)[0](set))
  return [row(out, setsOf, (B, C) => pairOf(B, C)?.[0]), row(back, written, (B, C) => pairOf(B, C)?.[1])]
}

const functions = (form, setsOf) =>
  bothWays([`to${form}`, `from${form}`], setsOf, (B) => [B[`to${form}`], B[`from${form}`]])

const bytesIn = (name, options) =>
  bothWays([`toBytes-${name}`, `fromBytes-${name}`], windows, (B) => [
    (set) => B.toBytes(set, options),
    (bytes) => B.fromBytes(bytes, options),
  ])

const codec = (name, operandsOf, codecOf = (C) => C[name]) =>
  bothWays([`${name}.encode`, `${name}.decode`], operandsOf, (_, C) => {
    const found = codecOf(C)
    return found && [found.encode, (input) => found.decode(input).right]
  })

/** For some sets, twenty versions that are one edit apart. */
function histories(data, B) {
  return someSets({ built: narrowSets(data) }).map((set) => {
    const versions = [set]
    for (let n = 1; n < 20; n++) versions.push(data.keep(B.flip(versions.at(-1), Math.floor(B.length(set) / n))))
    return versions
  })
}

export const FORMAT_ROWS = [
  ...['Bytes', 'Words', 'Longs', 'Hex', 'BigInt'].flatMap((form) => functions(form, windows)),
  ...['Binary', 'Booleans'].flatMap((form) => functions(form, someWindows)),
  ...bytesIn('msb', { bitOrder: 'msb' }),
  ...bytesIn('big', { byteOrder: 'big' }),
  ...bytesIn('big-longs', { byteOrder: 'big', wordBytes: 8 }),
  row(
    'toRoaring-everything',
    ({ keep }, B) => [keep(B.range(0, 2 ** 32))],
    (B) => B.toRoaring,
  ),
  ...functions('Roaring64', eachSet),
  row(
    'readRoaring',
    (data, B) => narrowSets(data).map((set) => B.toRoaring(set)),
    (B) => B.readRoaring,
  ),
  row(
    'readRoaring64',
    ({ built }, B) => built.map((set) => B.toRoaring64(set)),
    (B) => B.readRoaring64,
  ),
  ...functions('String', someSets),
  row('toRangeString', someSets, (B) => B.toRangeString),
  row('Show.show', someSets, (B) => B.Show.show),
  ...['Bytes', 'Longs', 'Base64', 'ByteArray', 'LongStrings'].flatMap((form) => codec(`BitSetFrom${form}`, windows)),
  ...codec('BitSetFromRoaring', narrowSets),
  ...codec('BitSetFromRoaring64', eachSet),
  ...['Indices', 'Ranges', 'String'].flatMap((form) => codec(`BitSetFrom${form}`, someSets)),
  ...['Base64', 'Hex'].flatMap((form) =>
    codec(`BytesFrom${form}`, (data, B) => windows(data, B).map((set) => B.toBytes(set))),
  ),
  ...codec('history', histories, (C) => C.history?.(C.BitSetFromRoaring)),
  row(
    'bitSet.decode',
    ({ built }) => JSON.parse(JSON.stringify(built)),
    (_, C) => (value) => C.bitSet.decode(value).right,
  ),
]
