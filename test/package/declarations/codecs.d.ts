import * as t from "io-ts";
import { BitSet, ToBytesOptions } from "./index.js";
interface NodeLimitOptions {
    readonly maxNodes?: number | undefined;
}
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
declare const BytesFromBase64: t.Type<Uint8Array, string>;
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
declare function bitSetFromString(options?: NodeLimitOptions): t.Type<BitSet, string>;
declare const bitSet: t.Type<BitSet>;
declare const bitIndex: t.Type<number>;
declare function history<O>(codec: t.Type<BitSet, O>, options?: NodeLimitOptions): t.Type<readonly BitSet[], O[]>;
export { BitSetFromBase64, BitSetFromByteArray, BitSetFromBytes, BitSetFromIndices, BitSetFromLongStrings, BitSetFromLongs, BitSetFromRanges, BitSetFromRoaring, BitSetFromRoaring64, BitSetFromString, BytesFromBase64, bitIndex, bitSet, bitSetFromBytes, bitSetFromRanges, bitSetFromRoaring, bitSetFromRoaring64, bitSetFromString, history };
export type { NodeLimitOptions };
