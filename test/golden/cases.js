// The golden files as a list of cases. It uses nothing of Node's, because test/engines runs it too.
import * as C from 'persistent-bitset/codecs'

/** In order of age. */
export const FILES = [
  'format-1.json',
  'roaring-header.json',
  'words-and-base64.json',
  'history.json',
  'hex.json',
  'bit-length.json',
]

/** A codec by its name in a file: an export, `history(…)`, `base64(…)` or `hex(…)` of one, or `bitSetFromBytes` with options. */
export function codecNamed(name) {
  const [, maker, inner] = /^(\w+)\((.*)\)$/.exec(name) ?? []
  if (maker === 'history') return C.history(codecNamed(inner))
  if (maker === 'base64') return C.BytesFromBase64.pipe(codecNamed(inner))
  if (maker === 'hex') return C.BytesFromHex.pipe(codecNamed(inner))
  return maker ? C[maker](JSON.parse(inner)) : C[name]
}

/** JSON has no typed arrays, so the files hold them as `{ hex }` and `{ longs }`. */
function revive(value) {
  if (Array.isArray(value)) return value.map(revive)
  if (value.hex !== undefined) return Uint8Array.from(value.hex.match(/../g) ?? [], (pair) => parseInt(pair, 16))
  return value.longs ? BigInt64Array.from(value.longs, BigInt) : value
}

/**
 * One case for each encoding of a set's `ranges`, or of a history's `versions`. Every case is read. It is also
 * written, unless a later file has the same set and codec.
 */
export function casesIn(files) {
  const all = files
    .flat()
    .flatMap(({ encoded, ...set }) =>
      Object.entries(encoded).map(([codec, value]) => ({ ...set, codec, stored: revive(value) })),
    )
  const isReplaced = ({ name, codec }, n) =>
    all.slice(n + 1).some((later) => later.name === name && later.codec === codec)
  return all.map((one, n) => ({ ...one, isWritten: !isReplaced(one, n) }))
}
