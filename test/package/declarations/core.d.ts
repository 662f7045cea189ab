type BitSet = {
    readonly __brand: "persistent-bitset";
};
type BytesInput = Uint8Array | Int8Array | Uint8ClampedArray | DataView | ArrayBufferLike | Iterable<number>;
interface FromBytesOptions {
    readonly bitOrder?: "lsb" | "msb" | undefined;
    readonly byteOrder?: "little" | "big" | undefined;
    readonly wordBytes?: 2 | 4 | 8 | undefined;
}
interface ToBytesOptions extends FromBytesOptions {
    readonly byteLength?: number | undefined;
}
declare function toBytes(bits: BitSet, options?: ToBytesOptions): Uint8Array<ArrayBuffer>;
declare function fromBytes(input: BytesInput, options?: FromBytesOptions): BitSet;
export { fromBytes, toBytes };
export type { BitSet, BytesInput, FromBytesOptions, ToBytesOptions };
