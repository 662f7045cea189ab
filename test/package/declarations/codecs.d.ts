import * as t from "io-ts";
import { NodeLimitOptions } from "./core.js";
import { BitSet, ToBytesOptions, FromStringOptions } from "./index.js";
declare function bitSetFromBytes(options?: ToBytesOptions): t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromBytes: t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromLongs: t.Type<BitSet, BigInt64Array<ArrayBuffer>>;
declare const BitSetFromRoaring: t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare function bitSetFromRoaring(options?: NodeLimitOptions): t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromRoaring64: t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare function bitSetFromRoaring64(options?: NodeLimitOptions): t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromByteArray: t.Type<BitSet, number[]>;
declare const BitSetFromLongStrings: t.Type<BitSet, string[]>;
declare const BitSetFromBase64: t.Type<BitSet, string>;
declare const BitSetFromIndices: t.Type<BitSet, number[]>;
declare const BitSetFromRanges: t.Type<BitSet, [
    from: number,
    to: number
][]>;
declare function bitSetFromRanges(options?: NodeLimitOptions): t.Type<BitSet, [
    from: number,
    to: number
][]>;
declare const BitSetFromString: t.Type<BitSet, string>;
declare function bitSetFromString(options?: FromStringOptions): t.Type<BitSet, string>;
declare const BytesFromBase64: t.Type<Uint8Array, string>;
declare const BytesFromHex: t.Type<Uint8Array, string>;
declare const bitSet: t.Type<BitSet>;
declare const bitIndex: t.Type<number>;
declare function history<O, A extends BitSet = BitSet>(codec: t.Type<A, O>, options?: NodeLimitOptions): t.Type<readonly A[], O[]>;
export { BitSetFromBase64, BitSetFromByteArray, BitSetFromBytes, BitSetFromIndices, BitSetFromLongStrings, BitSetFromLongs, BitSetFromRanges, BitSetFromRoaring, BitSetFromRoaring64, BitSetFromString, BytesFromBase64, BytesFromHex, NodeLimitOptions, bitIndex, bitSet, bitSetFromBytes, bitSetFromRanges, bitSetFromRoaring, bitSetFromRoaring64, bitSetFromString, history };
