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
