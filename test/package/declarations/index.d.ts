import { BitSet, NodeLimitOptions, FromStringOptions, BytesInput } from "./core.js";
export { FromBytesOptions, ToBytesOptions, fromBytes, toBytes } from "./core.js";
import { Option } from "fp-ts/lib/Option.js";
import { Monoid } from "fp-ts/lib/Monoid.js";
import { Separated } from "fp-ts/lib/Separated.js";
import { BooleanAlgebra as BooleanAlgebra$1 } from "fp-ts/lib/BooleanAlgebra.js";
import { Eq as Eq$1 } from "fp-ts/lib/Eq.js";
import { Group } from "fp-ts/lib/Group.js";
import { Ord as Ord$1 } from "fp-ts/lib/Ord.js";
import { Show as Show$1 } from "fp-ts/lib/Show.js";
declare const MAX_INDEX: number;
declare const empty: BitSet;
declare const full: BitSet;
type Range = readonly [
    from: number,
    to: number
];
declare function of(...indices: readonly number[]): BitSet;
declare function fromIterable(indices: Iterable<number>): BitSet;
declare function range(from: number, to: number): BitSet;
declare function fromRanges(ranges: Iterable<Range>, options: NodeLimitOptions | undefined): BitSet;
declare function fromRanges(ranges: Iterable<Range>): BitSet;
type AtIndex<R> = {
    (index: number): (bits: BitSet) => R;
    (bits: BitSet, index: number): R;
};
type FromIndex<R> = {
    (from: number): (bits: BitSet) => R;
    (bits: BitSet, from: number): R;
};
type OverRange<R> = {
    (from: number, to: number): (bits: BitSet) => R;
    (bits: BitSet, from: number, to: number): R;
};
type OfTwoSets<R> = {
    (b: BitSet): (a: BitSet) => R;
    (a: BitSet, b: BitSet): R;
};
type WithPredicate<R> = {
    (predicate: (index: number) => boolean): (bits: BitSet) => R;
    (bits: BitSet, predicate: (index: number) => boolean): R;
};
declare const has: AtIndex<boolean>;
declare const set: AtIndex<BitSet>;
declare const clear: AtIndex<BitSet>;
declare const flip: AtIndex<BitSet>;
declare const setTo: {
    (index: number, value: boolean): (bits: BitSet) => BitSet;
    (bits: BitSet, index: number, value: boolean): BitSet;
};
declare const setRange: OverRange<BitSet>;
declare const clearRange: OverRange<BitSet>;
declare const flipRange: OverRange<BitSet>;
declare const countRange: OverRange<number>;
declare const setRangeTo: {
    (from: number, to: number, value: boolean): (bits: BitSet) => BitSet;
    (bits: BitSet, from: number, to: number, value: boolean): BitSet;
};
declare const slice: OverRange<BitSet>;
declare const shift: {
    (by: number): (bits: BitSet) => BitSet;
    (bits: BitSet, by: number): BitSet;
};
declare const splice: {
    (at: number, removed: number, inserted: number): (bits: BitSet) => BitSet;
    (bits: BitSet, at: number, removed: number, inserted: number): BitSet;
};
declare const move: {
    (rows: BitSet, to: number): (bits: BitSet) => BitSet;
    (bits: BitSet, rows: BitSet, to: number): BitSet;
};
declare const extract: {
    (mask: BitSet): (bits: BitSet) => BitSet;
    (bits: BitSet, mask: BitSet): BitSet;
};
declare const deposit: {
    (mask: BitSet): (bits: BitSet) => BitSet;
    (bits: BitSet, mask: BitSet): BitSet;
};
declare const reverse: {
    (width: number): (bits: BitSet) => BitSet;
    (bits: BitSet, width: number): BitSet;
};
declare function cardinality(bits: BitSet): number;
declare function length(bits: BitSet): number;
declare function isEmpty(bits: BitSet): boolean;
declare function min(bits: BitSet): Option<number>;
declare function max(bits: BitSet): Option<number>;
declare const nextSetBit: FromIndex<Option<number>>;
declare const nextClearBit: FromIndex<Option<number>>;
declare const nextClearRun: {
    (from: number, length: number): (bits: BitSet) => Option<number>;
    (bits: BitSet, from: number, length: number): Option<number>;
};
declare const previousSetBit: FromIndex<Option<number>>;
declare const previousClearBit: FromIndex<Option<number>>;
declare const rank: AtIndex<number>;
declare const select: {
    (n: number): (bits: BitSet) => Option<number>;
    (bits: BitSet, n: number): Option<number>;
};
declare const take: {
    (n: number): (bits: BitSet) => BitSet;
    (bits: BitSet, n: number): BitSet;
};
declare const drop: {
    (n: number): (bits: BitSet) => BitSet;
    (bits: BitSet, n: number): BitSet;
};
declare const union: OfTwoSets<BitSet>;
declare const intersection: OfTwoSets<BitSet>;
declare const difference: OfTwoSets<BitSet>;
declare const symmetricDifference: OfTwoSets<BitSet>;
declare function complement(bits: BitSet): BitSet;
declare function unionAll(sets: Iterable<BitSet>): BitSet;
declare function intersectionAll(sets: Iterable<BitSet>): BitSet;
declare const equals: OfTwoSets<boolean>;
declare const intersects: OfTwoSets<boolean>;
declare const isSubset: OfTwoSets<boolean>;
declare const intersectionCardinality: OfTwoSets<number>;
declare function hashCode(bits: BitSet): number;
type Patch = {
    readonly added: BitSet;
    readonly removed: BitSet;
};
declare const diff: {
    (after: BitSet): (before: BitSet) => Patch;
    (before: BitSet, after: BitSet): Patch;
};
declare const applyPatch: {
    (patch: Patch): (bits: BitSet) => BitSet;
    (bits: BitSet, patch: Patch): BitSet;
};
declare function invertPatch(patch: Patch): Patch;
interface ValuesOptions {
    readonly from?: number | undefined;
    readonly to?: number | undefined;
    readonly reverse?: boolean | undefined;
}
declare function values(bits: BitSet, options?: ValuesOptions): ArrayIterator<number>;
declare function ranges(bits: BitSet, options: ValuesOptions | undefined): ArrayIterator<Range>;
declare function ranges(bits: BitSet): ArrayIterator<Range>;
declare function toArray(bits: BitSet, options: ValuesOptions | undefined): number[];
declare function toArray(bits: BitSet): number[];
declare const forEach: {
    (f: (index: number) => void): (bits: BitSet) => void;
    (bits: BitSet, f: (index: number) => void): void;
};
declare const map: {
    (f: (index: number) => number): (bits: BitSet) => BitSet;
    (bits: BitSet, f: (index: number) => number): BitSet;
};
declare const filter: WithPredicate<BitSet>;
declare const partition: WithPredicate<Separated<BitSet, BitSet>>;
declare const every: WithPredicate<boolean>;
declare const some: WithPredicate<boolean>;
declare const reduce: {
    <A>(initial: A, f: (accumulator: A, index: number) => A): (bits: BitSet) => A;
    <A>(bits: BitSet, initial: A, f: (accumulator: A, index: number) => A): A;
};
declare function foldMap<A>(M: Monoid<A>): (f: (index: number) => A) => (bits: BitSet) => A;
type FieldReader = {
    (from: number, width: number): (bits: BitSet) => number;
    (bits: BitSet, from: number, width: number): number;
};
type FieldWriter = {
    (from: number, width: number, value: number): (bits: BitSet) => BitSet;
    (bits: BitSet, from: number, width: number, value: number): BitSet;
};
declare const getUint: FieldReader;
declare const getInt: FieldReader;
declare const setUint: FieldWriter;
declare const setInt: FieldWriter;
declare const Eq: Eq$1<BitSet>;
declare const Ord: Ord$1<BitSet>;
declare const Show: Show$1<BitSet>;
declare const UnionMonoid: Monoid<BitSet>;
declare const IntersectionMonoid: Monoid<BitSet>;
declare const SymmetricDifferenceGroup: Group<BitSet>;
declare const BooleanAlgebra: BooleanAlgebra$1<BitSet>;
declare function asReadonlySet(bits: BitSet): ReadonlySet<number>;
declare function readable(value: unknown): unknown;
declare function isBitSet(u: unknown): u is BitSet;
interface WidthOptions {
    readonly width?: number | undefined;
}
declare function toLongs(bits: BitSet): BigInt64Array<ArrayBuffer>;
declare function fromLongs(input: BigInt64Array | BigUint64Array | Iterable<bigint | string | number | {
    readonly low: number;
    readonly high: number;
}>): BitSet;
declare function toWords(bits: BitSet): Uint32Array<ArrayBuffer>;
declare function fromWords(input: Uint32Array | Int32Array | Iterable<number>): BitSet;
declare function toBooleans(bits: BitSet, options?: WidthOptions): boolean[];
declare function fromBooleans(flags: Iterable<boolean | number>): BitSet;
declare function toBigInt(bits: BitSet): bigint;
declare function fromBigInt(n: bigint): BitSet;
interface FromBinaryOptions {
    readonly bitZero?: "right" | "left" | undefined;
}
interface ToBinaryOptions extends FromBinaryOptions, WidthOptions {
}
declare function toBinary(bits: BitSet, options?: ToBinaryOptions): string;
declare function fromBinary(text: string, options?: FromBinaryOptions): BitSet;
declare function toHex(bits: BitSet, options?: WidthOptions): string;
declare function fromHex(text: string): BitSet;
declare function toString(bits: BitSet): string;
declare function toRangeString(bits: BitSet): string;
declare function fromString(text: string, options: FromStringOptions | undefined): BitSet;
declare function fromString(text: string): BitSet;
declare function toRoaring(bits: BitSet): Uint8Array<ArrayBuffer>;
declare function toRoaring64(bits: BitSet): Uint8Array<ArrayBuffer>;
declare function fromRoaring(input: BytesInput, options: NodeLimitOptions | undefined): BitSet;
declare function fromRoaring(input: BytesInput): BitSet;
declare function fromRoaring64(input: BytesInput, options: NodeLimitOptions | undefined): BitSet;
declare function fromRoaring64(input: BytesInput): BitSet;
interface ReadRoaringOptions extends NodeLimitOptions {
    readonly offset?: number | undefined;
}
type ReadRoaringResult = {
    readonly bits: BitSet;
    readonly end: number;
};
declare function readRoaring(input: BytesInput, options?: ReadRoaringOptions): ReadRoaringResult;
declare function readRoaring64(input: BytesInput, options?: ReadRoaringOptions): ReadRoaringResult;
export { BitSet, BooleanAlgebra, BytesInput, Eq, FromStringOptions, IntersectionMonoid, MAX_INDEX, NodeLimitOptions, Ord, Show, SymmetricDifferenceGroup, UnionMonoid, applyPatch, asReadonlySet, cardinality, clear, clearRange, complement, countRange, deposit, diff, difference, drop, empty, equals, every, extract, filter, flip, flipRange, foldMap, forEach, fromBigInt, fromBinary, fromBooleans, fromHex, fromIterable, fromLongs, fromRanges, fromRoaring, fromRoaring64, fromString, fromWords, full, getInt, getUint, has, hashCode, intersection, intersectionAll, intersectionCardinality, intersects, invertPatch, isBitSet, isEmpty, isSubset, length, map, max, min, move, nextClearBit, nextClearRun, nextSetBit, of, partition, previousClearBit, previousSetBit, range, ranges, rank, readRoaring, readRoaring64, readable, reduce, reverse, select, set, setInt, setRange, setRangeTo, setTo, setUint, shift, slice, some, splice, symmetricDifference, take, toArray, toBigInt, toBinary, toBooleans, toHex, toLongs, toRangeString, toRoaring, toRoaring64, toString, toWords, union, unionAll, values };
export type { FromBinaryOptions, Patch, Range, ReadRoaringOptions, ReadRoaringResult, ToBinaryOptions, ValuesOptions, WidthOptions };
