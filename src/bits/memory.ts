export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** Doubling an array near the limit of 256 MiB would waste as much again. */
const MOST_SPARE = 0x4000000

/** A copy with room for `size` elements, and up to as many again. */
export const grown = <A extends Uint8Array | Float64Array>(array: A, size: number): A => {
  const larger = new (array.constructor as new (length: number) => A)(size + Math.min(size, MOST_SPARE))
  larger.set(array)
  return larger
}
