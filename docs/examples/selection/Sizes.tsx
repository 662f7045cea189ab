import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { current, useAppSelector } from './store'

const jsonSize = (value: unknown) => JSON.stringify(value).length

/** Counted by powers of ten, so that a click does not print a million numbers. */
function indicesSize(bits: B.BitSet): number {
  const digits = [0, 10, 100, 1e3, 1e4, 1e5, 1e6].reduce(
    (sum, from) => sum + B.cardinality(bits) - B.rank(bits, from),
    0,
  )
  return Math.max(2, digits + B.cardinality(bits) + 1)
}

const FORMATS: Record<string, (bits: B.BitSet) => number> = {
  'Stored form (JSON)': jsonSize,
  'Range text': (bits) => B.toRangeString(bits).length,
  'Ranges (JSON)': (bits) => jsonSize(C.BitSetFromRanges.encode(bits)),
  'Indices (JSON)': indicesSize,
  Roaring: (bits) => B.toRoaring(bits).byteLength,
  'Roaring, 64-bit': (bits) => B.toRoaring64(bits).byteLength,
  Bytes: (bits) => B.toBytes(bits).byteLength,
  Longs: (bits) => B.toLongs(bits).byteLength,
  Base64: (bits) => C.BitSetFromBase64.encode(bits).length,
  'Byte array (JSON)': (bits) => jsonSize(C.BitSetFromByteArray.encode(bits)),
  'Long strings (JSON)': (bits) => jsonSize(C.BitSetFromLongStrings.encode(bits)),
}

export function Sizes() {
  const { selected } = useAppSelector(current)
  return (
    <table>
      <caption>Encoded size, in bytes</caption>
      <tbody>
        {Object.entries(FORMATS).map(([name, size]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{size(selected).toLocaleString('en')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
