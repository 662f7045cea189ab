/** Every array in a set. */
export function nodesOf(value, nodes = new Set()) {
  if (Array.isArray(value)) nodes.add(value)
  if (typeof value === 'object' && value !== null) for (const child of Object.values(value)) nodesOf(child, nodes)
  return nodes
}

export function countNewNodes(bits, ...sources) {
  const old = nodesOf({ ...sources })
  return [...nodesOf(bits)].filter((node) => !old.has(node)).length
}

/** A sound set in which each branch holds one array 32 times. */
export function tower(level) {
  let root = [1, 2, 3]
  for (let n = 0; n < level; n++) root = [-1, 32 * root[1], ...Array(32).fill(root)]
  return { bitset: 1, level, root }
}

/** Has the first child of a branch count how often it is read whole. */
export function watchFirstChild(branch) {
  const counter = { reads: 0 }
  branch[2] = new Proxy(branch[2], { ownKeys: (child) => (counter.reads++, Reflect.ownKeys(child)) })
  return counter
}

export const throughJson = (value) => JSON.parse(JSON.stringify(value))
