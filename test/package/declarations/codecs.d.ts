import * as t from "io-ts";
import { BitSet, ToBytesOptions } from "./index.js";
declare function bitSetFromBytes(options?: ToBytesOptions): t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromBytes: t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromLongs: t.Type<BitSet, BigInt64Array<ArrayBuffer>>;
declare const BitSetFromRoaring: t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromRoaring64: t.Type<BitSet, Uint8Array<ArrayBuffer>>;
declare const BitSetFromByteArray: t.Type<BitSet, number[]>;
declare const BitSetFromLongStrings: t.Type<BitSet, string[]>;
declare const BitSetFromBase64: t.Type<BitSet, string>;
declare const BitSetFromIndices: t.Type<BitSet, number[]>;
declare const BitSetFromRanges: t.Type<BitSet, [
    from: number,
    to: number
][]>;
declare const BitSetFromString: t.Type<BitSet, string>;
declare const bitSet: t.Type<BitSet>;
declare const bitIndex: t.Type<number>;
export { BitSetFromBase64, BitSetFromByteArray, BitSetFromBytes, BitSetFromIndices, BitSetFromLongStrings, BitSetFromLongs, BitSetFromRanges, BitSetFromRoaring, BitSetFromRoaring64, BitSetFromString, bitIndex, bitSet, bitSetFromBytes };
