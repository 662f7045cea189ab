// The engine's own base64 and hex, where it has them: the methods of ES2026, or else Node's `Buffer`. They differ
// in what they accept and in their errors, so they are given only text that has no other reading.

type Encoding = 'base64' | 'hex'

interface NativeMethods {
  toBase64?(): string
  toHex?(): string
  setFromBase64?(text: string): unknown
  setFromHex?(text: string): unknown
}

interface NodeBuffer {
  toString(encoding: Encoding): string
  write(text: string, encoding: Encoding): number
}

interface NodeGlobals {
  Buffer?: {
    from?(memory: ArrayBufferLike, offset: number, length: number): NodeBuffer
    isEncoding?(encoding: Encoding): boolean
  }
}

/** Pages often define a stub named `Buffer` for some other package. Only a real one knows its encodings. */
function asBuffer(bytes: Uint8Array, encoding: Encoding): NodeBuffer | undefined {
  const { Buffer } = globalThis as NodeGlobals
  return Buffer?.isEncoding?.(encoding) ? Buffer.from?.(bytes.buffer, bytes.byteOffset, bytes.length) : undefined
}

/** Padded base64 or lower-case hex, or `undefined` if the engine cannot write it. */
export function encodeNatively(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    // A subclass may have its own method of either name, which writes other text.
    const text = (Uint8Array.prototype as NativeMethods)[encoding === 'hex' ? 'toHex' : 'toBase64']?.call(bytes)
    return text ?? asBuffer(bytes, encoding)?.toString(encoding)
  } catch {
    // A polyfill may refuse good bytes, such as shared ones. `readBytes` has already refused lost memory.
    return undefined
  }
}

/** The `byteLength` bytes for which `encodeNatively` gives exactly this text, if there are any. */
export function decodeNatively(
  text: string,
  encoding: Encoding,
  byteLength: number,
): Uint8Array<ArrayBuffer> | undefined {
  const bytes: Uint8Array<ArrayBuffer> & NativeMethods = new Uint8Array(byteLength)
  try {
    const outcome = encoding === 'hex' ? bytes.setFromHex?.(text) : bytes.setFromBase64?.(text)
    if (outcome === undefined) asBuffer(bytes, encoding)?.write(text, encoding)
  } catch {
    return undefined
  }
  return encodeNatively(bytes, encoding) === text ? bytes : undefined
}
