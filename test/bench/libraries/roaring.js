import roaring from 'roaring'

const { RoaringBitmap32: Bitmap } = roaring

// `runOptimize` is not called before the algebra, because it does not make it faster on this data.
export default {
  build: (indices) => new Bitmap(indices),
  size: (set) => set.size,
  has: (set, index) => set.has(index),
  with(set, index) {
    const copy = set.clone()
    copy.add(index)
    return copy
  },
  union: (a, b) => Bitmap.or(a, b),
  intersection: (a, b) => Bitmap.and(a, b),
  shared: (a, b) => a.andCardinality(b),
  difference: (a, b) => Bitmap.andNot(a, b),
  symmetricDifference: (a, b) => Bitmap.xor(a, b),
  unionAll: (sets) => Bitmap.orMany(sets),
  changed: (before, after) => Bitmap.andNot(after, before).size + Bitmap.andNot(before, after).size,
  forEach: (set, f) => set.forEach(f),
  values: (set) => set[Symbol.iterator](),
  shift: (set, by) => Bitmap.addOffset(set, by),
  toRoaring: (set) => set.serialize(true),
  fromRoaring: (bytes) => Bitmap.deserialize(bytes, true),
}
