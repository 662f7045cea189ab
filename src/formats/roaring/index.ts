import { checkInteger, checkSet } from '../../calls/arguments.js'
import { type NodeLimitOptions, nodeBudget } from '../../calls/limits.js'
import { checkNoOptions, checkOptions, optionsIfAny } from '../../calls/options.js'
import type { BitSet } from '../../trie/bitset.js'
import { type BytesInput, readBytes, viewBytes } from '../input.js'
import { readBitmapAt } from './read.js'
import { writeRoaring } from './write.js'

/**
 * The set in the portable Roaring format, which the Roaring libraries for Java, C, Go and others read. Java's library
 * calls it `serialize`. In C it is `roaring_bitmap_portable_serialize`, and plain `roaring_bitmap_serialize` is another
 * format.
 *
 * Each container takes its smallest kind, and the header has run flags only if a container has runs. So the bytes are
 * those of CRoaring 4.5 after `runOptimize`, with one exception. Where runs and an array have the same size, this
 * writes the array, and CRoaring may keep the runs.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link toBytes} says how to prevent that.
 *
 * @example
 * assert.equal(B.toRoaring(B.range(0, 50_000)).length, 15)
 *
 * @cost O(nodes + bytes). It holds a few times its result while it works, and keeps 832 KiB of buffers between calls.
 * @throws RangeError if an index is 2^32 or more, or the result would exceed 256 MiB.
 * @category Conversions
 */
export function toRoaring(bits: BitSet): Uint8Array<ArrayBuffer> {
  checkNoOptions('toRoaring', arguments)
  return writeRoaring('toRoaring', checkSet('toRoaring', bits), false)
}

/**
 * The set in the portable 64-bit extension of the Roaring format, which holds any index. Java's `Roaring64NavigableMap`
 * calls it `serializePortable`.
 *
 * A database driver or an HTTP library may turn the bytes into text. {@link toBytes} says how to prevent that.
 *
 * @example
 * const ids = B.of(7, 2 ** 40)
 * assert.deepEqual(B.fromRoaring64(B.toRoaring64(ids)), ids)
 *
 * @cost O(nodes + bytes). A long run takes 14 bytes for every 65,536 indices.
 * @throws RangeError if the result would exceed 256 MiB, as it would for {@link full}.
 * @category Conversions
 */
export function toRoaring64(bits: BitSet): Uint8Array<ArrayBuffer> {
  checkNoOptions('toRoaring64', arguments)
  return writeRoaring('toRoaring64', checkSet('toRoaring64', bits), true)
}

/**
 * Reads a bitmap in the portable Roaring format. Java's library calls it `deserialize`, and in C it is
 * `roaring_bitmap_portable_deserialize_safe`. The input must be the whole bitmap and nothing else.
 *
 * @example
 * assert.deepEqual(B.fromRoaring(B.toRoaring(B.range(0, 2 ** 32))), B.range(0, 2 ** 32))
 *
 * @cost O(bytes + nodes).
 * @throws SyntaxError, with the offset, for truncated, unsorted, miscounted or trailing bytes.
 * @throws RangeError if the input is over 256 MiB, or the set needs more than `maxNodes` nodes, where that is given.
 * @category Conversions
 */
export function fromRoaring(input: BytesInput, options: NodeLimitOptions | undefined): BitSet
export function fromRoaring(input: BytesInput): BitSet
export function fromRoaring(input: unknown): BitSet {
  return readWhole(input, false, arguments)
}

/**
 * Reads a bitmap in the portable 64-bit extension of the Roaring format. Java's `Roaring64NavigableMap` calls it
 * `deserializePortable`.
 *
 * @example
 * assert.deepEqual(B.fromRoaring64(new Uint8Array(8)), B.empty)
 *
 * @cost O(bytes + nodes).
 * @throws SyntaxError, with the offset, for truncated, unsorted, miscounted or trailing bytes.
 * @throws RangeError for an index past {@link MAX_INDEX}, input over 256 MiB, or a set of more than `maxNodes` nodes,
 * by default 2^22.
 * @category Conversions
 */
export function fromRoaring64(input: BytesInput, options: NodeLimitOptions | undefined): BitSet
export function fromRoaring64(input: BytesInput): BitSet
export function fromRoaring64(input: unknown): BitSet {
  return readWhole(input, true, arguments)
}

/** The span of a 32-bit bitmap bounds its nodes, so it has no limit unless one is asked for. */
function budgetFor(name: string, isWide: boolean, maxNodes: unknown, raiser: string): (() => void) | undefined {
  return isWide || maxNodes !== undefined ? nodeBudget(name, maxNodes, raiser) : undefined
}

function readWhole(input: unknown, isWide: boolean, args: IArguments): BitSet {
  const form = isWide ? 'Roaring64' : 'Roaring'
  const name = `from${form}`
  const { maxNodes } = optionsIfAny(name, args, ['maxNodes'])
  const onNode = budgetFor(name, isWide, maxNodes, `the codec bitSetFrom${form}({ maxNodes }) or ${name}`)
  const bytes = readBytes(name, input)
  const { bits, end } = readBitmapAt(name, bytes, 0, isWide, onNode)
  if (end === bytes.length) return bits
  throw new SyntaxError(
    `${name}: at byte ${end}, the bitmap has ended, but ${bytes.length - end} trailing bytes follow; read${form} reads one from inside other data`,
  )
}

/**
 * Where {@link readRoaring} and {@link readRoaring64} start, and how much they may build.
 *
 * @example
 * const afterAHeader: B.ReadRoaringOptions = { offset: 2, maxNodes: 1000 }
 * assert.deepEqual(B.readRoaring([0xca, 0xfe, ...B.toRoaring(B.of(7))], afterAHeader).bits, B.of(7))
 *
 * @category Types
 */
export interface ReadRoaringOptions extends NodeLimitOptions {
  /** The byte of the input at which the bitmap starts. The default is 0. */
  readonly offset?: number | undefined
}

/**
 * A bitmap that was read from inside other data.
 *
 * @example
 * const { bits, end }: B.ReadRoaringResult = B.readRoaring(B.toRoaring(B.empty))
 * assert.deepEqual([bits, end], [B.empty, 8])
 *
 * @category Types
 */
export type ReadRoaringResult = {
  /** The set. */
  readonly bits: BitSet
  /** The offset of the first byte after the bitmap. */
  readonly end: number
}

function readInside(name: string, input: unknown, isWide: boolean, options: unknown): ReadRoaringResult {
  const { offset = 0, maxNodes } = checkOptions(name, options, ['offset', 'maxNodes'])
  const onNode = budgetFor(name, isWide, maxNodes, name)
  const bytes = viewBytes(name, input)
  return readBitmapAt(name, bytes, checkInteger(name, 'offset', offset, 0, bytes.length), isWide, onNode)
}

/**
 * Reads one bitmap in the portable Roaring format from inside a larger buffer, and tells where it ended.
 *
 * @example
 * const both = Uint8Array.of(...B.toRoaring(B.of(1)), ...B.toRoaring(B.of(2)))
 * const first = B.readRoaring(both)
 * assert.deepEqual(B.readRoaring(both, { offset: first.end }), { bits: B.of(2), end: both.length })
 *
 * @cost O(bytes of the bitmap + nodes). Input that is not a typed array or a buffer is first copied whole.
 * @throws SyntaxError, with the offset in the input, for truncated, unsorted or miscounted bytes.
 * @throws RangeError if `offset` is outside the input, the bitmap is over 256 MiB, or the set exceeds `maxNodes`.
 * @category Conversions
 */
export function readRoaring(input: BytesInput, options?: ReadRoaringOptions): ReadRoaringResult {
  return readInside('readRoaring', input, false, options)
}

/**
 * As {@link readRoaring}, for the portable 64-bit extension of the format.
 *
 * @example
 * const framed = Uint8Array.of(0xd1, 0xd3, 0x39, 0x64, ...B.toRoaring64(B.of(2 ** 40)), 0xff)
 * assert.deepEqual(B.readRoaring64(framed, { offset: 4 }), { bits: B.of(2 ** 40), end: framed.length - 1 })
 *
 * @cost As {@link readRoaring}.
 * @throws SyntaxError and RangeError as {@link readRoaring} does, and RangeError for an index past {@link MAX_INDEX}.
 * @category Conversions
 */
export function readRoaring64(input: BytesInput, options?: ReadRoaringOptions): ReadRoaringResult {
  return readInside('readRoaring64', input, true, options)
}
