/** `B` and `C` are the main entry and the codecs of some build. */
export const adapt = (B, C) => ({
  B,
  C,
  build: (indices) => B.fromIterable(indices),
  size: (set) => B.cardinality(set),
  has: (set, index) => B.has(set, index),
  with: (set, index) => B.set(set, index),
  union: (a, b) => B.union(a, b),
  intersection: (a, b) => B.intersection(a, b),
  shared: (a, b) => B.intersectionCardinality(a, b),
  difference: (a, b) => B.difference(a, b),
  symmetricDifference: (a, b) => B.symmetricDifference(a, b),
  unionAll: (sets) => B.unionAll(sets),
  changed(before, after) {
    const { added, removed } = B.diff(before, after)
    return B.cardinality(added) + B.cardinality(removed)
  },
  forEach: (set, f) => B.forEach(set, f),
  values: (set) => B.values(set),
  shift: (set, by) => B.shift(set, by),
  toRoaring: (set) => B.toRoaring(set),
  fromRoaring: (bytes) => B.fromRoaring(bytes),
})
