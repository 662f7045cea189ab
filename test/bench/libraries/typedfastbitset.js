import { TypedFastBitSet } from 'typedfastbitset'

export default {
  // Sized once and exactly, which is faster than its constructor and leaves no spare words to copy later.
  build(indices) {
    let highest = 0
    for (let n = 0; n < indices.length; n++) highest = Math.max(highest, indices[n])
    const set = TypedFastBitSet.fromWords(new Uint32Array((highest >>> 5) + 1))
    for (let n = 0; n < indices.length; n++) set.add(indices[n])
    return set
  },
  size: (set) => set.size(),
  has: (set, index) => set.has(index),
  with(set, index) {
    const copy = set.clone()
    copy.add(index)
    return copy
  },
  union: (a, b) => a.new_union(b),
  intersection: (a, b) => a.new_intersection(b),
  shared: (a, b) => a.intersection_size(b),
  difference: (a, b) => a.new_difference(b),
  symmetricDifference: (a, b) => a.new_change(b),
  unionAll: (sets) => sets.reduce((all, set) => all.union(set), new TypedFastBitSet()),
  changed: (before, after) => after.new_difference(before).size() + before.new_difference(after).size(),
  forEach: (set, f) => set.forEach(f),
  values: (set) => set[Symbol.iterator](),
}
