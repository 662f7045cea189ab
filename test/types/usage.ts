/// <reference lib="esnext.iterator" />
// Compiled, never run: by types.test.ts against src/, and by the package test against the installed package.
import { type Draft, type PayloadAction, configureStore, createSlice } from '@reduxjs/toolkit'
import { expectTypeOf } from 'expect-type'
import { pipe } from 'fp-ts/lib/function.js'
import type { Json } from 'fp-ts/lib/Json.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Separated } from 'fp-ts/lib/Separated.js'
import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { devToolsOptions, middlewareOptions } from 'persistent-bitset/redux'

const bits = B.of(1)

// Both call forms
expectTypeOf(B.set(bits, 1)).toEqualTypeOf<B.BitSet>()
expectTypeOf(B.set(1)).toEqualTypeOf<(bits: B.BitSet) => B.BitSet>()
expectTypeOf(B.countRange(bits, 1, 2)).toEqualTypeOf<number>()
expectTypeOf(B.countRange(1, 2)).toEqualTypeOf<(bits: B.BitSet) => number>()
expectTypeOf(B.isSubset(bits, bits)).toEqualTypeOf<boolean>()
expectTypeOf(B.diff(bits)(bits)).toEqualTypeOf<B.Patch>()
expectTypeOf(pipe(bits, B.extract(bits), B.deposit(bits))).toEqualTypeOf<B.BitSet>()
expectTypeOf(pipe(B.move(bits, bits, 1), B.move(bits, 1))).toEqualTypeOf<B.BitSet>()
expectTypeOf([1, 2].reduce(B.set, B.empty)).toEqualTypeOf<B.BitSet>()
expectTypeOf([bits].reduce(B.union)).toEqualTypeOf<B.BitSet>()
// @ts-expect-error A set is not an index.
B.set(bits)
// @ts-expect-error Java's overloads have names of their own.
B.set(bits, 3, false)
// @ts-expect-error Text is not an index.
B.has(bits, '3')
// @ts-expect-error Options are closed.
B.toBytes(bits, { endian: 'big' })

// Inference in a pipe
expectTypeOf(
  pipe(
    bits,
    B.setRange(1, 5),
    B.union(bits),
    B.filter((i) => i > 2),
    B.nextSetBit(0),
  ),
).toEqualTypeOf<Option<number>>()
expectTypeOf(
  pipe(
    bits,
    B.reduce('', (text, i) => text + i.toFixed()),
  ),
).toEqualTypeOf<string>()
expectTypeOf(B.reduce(bits, [] as number[], (list, i) => [...list, i])).toEqualTypeOf<number[]>()
expectTypeOf(
  pipe(
    bits,
    B.partition((i) => i > 2),
  ),
).toEqualTypeOf<Separated<B.BitSet, B.BitSet>>()
expectTypeOf(pipe(bits, B.foldMap(B.UnionMonoid)(B.of))).toEqualTypeOf<B.BitSet>()

// A function with options is still a callback
expectTypeOf(['1'].map(B.fromString)).toEqualTypeOf<B.BitSet[]>()
expectTypeOf(Array.from([new Uint8Array()], B.fromRoaring64)).toEqualTypeOf<B.BitSet[]>()
expectTypeOf([bits].map(B.toArray)).toEqualTypeOf<number[][]>()
expectTypeOf(pipe(bits, B.ranges, B.fromRanges, B.toArray)).toEqualTypeOf<number[]>()
expectTypeOf(B.fromString('2-', { within: [1, 5], openStart: true, maxNodes: 9 })).toEqualTypeOf<B.BitSet>()
// @ts-expect-error Options are closed here too.
B.toArray(bits, { form: 1 })
// @ts-expect-error A numeral has no bit order.
B.fromHex('80', { bitOrder: 'msb' })

// Iterators are an array's, and so have the helpers where those do
expectTypeOf(B.values(bits)).toEqualTypeOf<ArrayIterator<number>>()
expectTypeOf(B.ranges(bits)).toEqualTypeOf<ArrayIterator<B.Range>>()
expectTypeOf([...B.values(bits).take(3)]).toEqualTypeOf<number[]>()
expectTypeOf(
  B.ranges(bits)
    .map(([from]) => from)
    .toArray(),
).toEqualTypeOf<number[]>()

// One type has all the options for writing bytes
const tenBits: B.ToBytesOptions = { bitOrder: 'msb', byteOrder: 'big', wordBytes: 2, bitLength: 10 }
B.toBytes(bits, tenBits)
C.bitSetFromBytes(tenBits)

// What drivers hand over
B.fromLongs([{ low: 1, high: 0 }, 1n])
B.fromBytes({ type: 'Buffer', data: [1] })
B.fromBooleans(Uint8Array.of(0, 1))

// Opacity
// @ts-expect-error The fields are hidden.
void bits.root
// @ts-expect-error The stored shape is not a way to make a set.
B.isEmpty({ bitset: 1, level: 0, root: false })
expectTypeOf<number[]>().not.toExtend<B.BitSet>()
expectTypeOf<object>().not.toExtend<B.BitSet>()

// Sets and patches are JSON
expectTypeOf<{ rows: B.BitSet; undo: B.Patch[] }>().toExtend<Json>()
expectTypeOf<Json>().not.toExtend<B.BitSet>()
// @ts-expect-error There is no step.
B.range(0, 6, 2)

// The options fit Redux Toolkit, and thunks keep their types
const store = configureStore({
  reducer: () => ({ rows: bits }),
  middleware: (getDefault) => getDefault(middlewareOptions),
  devTools: devToolsOptions,
})
expectTypeOf(store.dispatch(() => 5)).toEqualTypeOf<number>()
expectTypeOf(B.asReadonlySet(bits)).toEqualTypeOf<ReadonlySet<number>>()

// Drafts need no cast
expectTypeOf<Draft<B.BitSet>>().toExtend<B.BitSet>()
createSlice({
  name: 'selection',
  initialState: { rows: B.empty, pinned: B.empty, undo: [] as B.Patch[] },
  reducers: {
    toggle(state, { payload: id }: PayloadAction<number>) {
      state.rows = B.flip(state.rows, id)
      state.undo.push(B.diff(state.rows, state.pinned))
      state.pinned = B.applyPatch(B.unionAll([state.rows, state.pinned]), state.undo[0])
    },
  },
})

// Bytes go into the web's APIs
new Blob([B.toBytes(bits), B.toRoaring(bits), C.BitSetFromBytes.encode(bits)])
void fetch('/', { method: 'PUT', body: B.toRoaring64(bits) })

// Codecs nest
export const Saved = t.type({ rows: C.BitSetFromLongStrings, id: C.bitIndex })
expectTypeOf<t.TypeOf<typeof Saved>>().toEqualTypeOf<{ rows: B.BitSet; id: number }>()
expectTypeOf<t.OutputOf<typeof Saved>>().toEqualTypeOf<{ rows: string[]; id: number }>()

export const Undo = C.history(C.BytesFromBase64.pipe(C.BitSetFromRoaring))
expectTypeOf<t.TypeOf<typeof Undo>>().toEqualTypeOf<readonly B.BitSet[]>()
expectTypeOf<t.OutputOf<typeof Undo>>().toEqualTypeOf<string[]>()
expectTypeOf(C.BytesFromBase64.pipe(C.bitSetFromBytes({ wordBytes: 8 })).encode(bits)).toEqualTypeOf<string>()

declare const Small: t.Type<t.Branded<B.BitSet, { readonly Small: symbol }>, string>
expectTypeOf(C.history(Small)._A).toEqualTypeOf<readonly t.TypeOf<typeof Small>[]>()

// A user's declarations can name what they re-export
export const toggle = B.flip
export const read = B.getUint
export const members = B.values(bits)
