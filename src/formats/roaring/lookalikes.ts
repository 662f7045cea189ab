// What data that is not the expected kind of Roaring may be instead, judged by how it starts.
import { viewOf } from '../../bits/memory.js'
import { BUCKET_COUNT_BYTES, BUCKET_KEY_BYTES, COOKIE_WITHOUT_RUNS, COOKIE_WITH_RUNS } from './layout.js'

/** The two forms of CRoaring's `roaring_bitmap_serialize` start with one of these bytes. */
const CROARING_ARRAY = 1
const CROARING_CONTAINERS = 2
/** Java's legacy format has a boolean and a big-endian count, and then a key before each bitmap. */
const LEGACY_HEAD_BYTES = 5

function wordAtByte(view: DataView, at: number): number {
  return at + 4 <= view.byteLength ? view.getUint32(at, true) : 0
}

function hasCookieAt(view: DataView, at: number): boolean {
  const word = wordAtByte(view, at)
  return word === COOKIE_WITHOUT_RUNS || (word & 0xffff) === COOKIE_WITH_RUNS
}

/** In 64-bit data, a count and a key come before the first cookie. */
function hasBucketsAt(view: DataView, at: number): boolean {
  return hasCookieAt(view, at + BUCKET_COUNT_BYTES + BUCKET_KEY_BYTES)
}

function likelyKind(bytes: Uint8Array, origin: number, isWide: boolean): string | false {
  const view = viewOf(bytes)
  const [first, size] = [bytes[0], bytes.length]
  if (hasCookieAt(view, 0)) return isWide && '32-bit Roaring, which fromRoaring reads'
  const isZero = size <= BUCKET_COUNT_BYTES && !bytes.some(Boolean)
  if (hasBucketsAt(view, 0) || (isZero && size === BUCKET_COUNT_BYTES)) {
    return !isWide && '64-bit Roaring, which fromRoaring64 reads'
  }
  if (
    (first <= 1 && hasCookieAt(view, LEGACY_HEAD_BYTES + BUCKET_KEY_BYTES)) ||
    (isZero && size === LEGACY_HEAD_BYTES)
  ) {
    return "Java's legacy 64-bit format; write it with serializePortable"
  }
  const croaring = "CRoaring's own format; ask for 'portable'"
  if (first === CROARING_ARRAY && size === 5 + 4 * wordAtByte(view, 1)) return croaring
  const reader = hasCookieAt(view, 1) ? 'readRoaring' : hasBucketsAt(view, 1) && 'readRoaring64'
  if (reader) {
    const tagged = `a bitmap after one type byte, which ${reader} reads with { offset: ${origin + 1} }`
    return first === CROARING_CONTAINERS && reader === 'readRoaring' ? `${tagged}, or ${croaring}` : tagged
  }
  return /^[\w\\+/=-]{8}/.test(String.fromCharCode(...bytes.subarray(0, 8))) && 'hex or base64 text; decode it first'
}

/** What to add to the message about the bytes from `origin`, which could not be read, or the empty string. */
export function likelyCause(bytes: Uint8Array, origin: number, isWide: boolean): string {
  const kind = likelyKind(bytes.subarray(origin), origin, isWide)
  return kind ? `; this looks like ${kind}` : ''
}
