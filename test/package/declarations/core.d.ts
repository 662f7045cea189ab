type BitSet = {
    readonly __brand: "persistent-bitset";
};
interface NodeLimitOptions {
    readonly maxNodes?: number | undefined;
}
type BytesInput = Uint8Array | Int8Array | Uint8ClampedArray | DataView | ArrayBufferLike | Iterable<number> | {
    readonly type: "Buffer";
    readonly data: readonly number[];
};
interface FromBytesOptions {
    readonly bitOrder?: "lsb" | "msb" | undefined;
    readonly byteOrder?: "little" | "big" | undefined;
    readonly wordBytes?: 2 | 4 | 8 | undefined;
}
interface ToBytesOptions extends FromBytesOptions {
    readonly byteLength?: number | undefined;
    readonly bitLength?: number | undefined;
}
declare function toBytes(bits: BitSet, options?: ToBytesOptions): Uint8Array<ArrayBuffer>;
declare function fromBytes(input: BytesInput, options?: FromBytesOptions): BitSet;
interface FromStringOptions extends NodeLimitOptions {
    readonly within?: readonly [
        from: number,
        to: number
    ] | undefined;
    readonly openStart?: boolean | undefined;
}
export { fromBytes, toBytes };
export type { BitSet, BytesInput, FromBytesOptions, FromStringOptions, NodeLimitOptions, ToBytesOptions };
