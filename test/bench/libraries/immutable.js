import { Set } from 'immutable'

export default {
  build: (indices) => Set(indices),
  size: (set) => set.size,
  has: (set, index) => set.has(index),
  with: (set, index) => set.add(index),
  // Both walk one operand, so it pays to make that the smaller one.
  union: (a, b) => (a.size < b.size ? b.union(a) : a.union(b)),
  intersection: (a, b) => (a.size < b.size ? a.intersect(b) : b.intersect(a)),
  shared: (a, b) => (a.size < b.size ? a.count((index) => b.has(index)) : b.count((index) => a.has(index))),
  difference: (a, b) => a.subtract(b),
  symmetricDifference: (a, b) => a.subtract(b).union(b.subtract(a)),
  unionAll: (sets) => Set.union(sets),
  changed: (before, after) => after.subtract(before).size + before.subtract(after).size,
  forEach: (set, f) => set.forEach(f),
  values: (set) => set.values(),
}
