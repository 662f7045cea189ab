/** Three significant digits. */
export const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 })

export function duration(nanoseconds) {
  const [size, unit] = [
    [1e9, 's'],
    [1e6, 'ms'],
    [1e3, 'µs'],
  ].find(([size]) => nanoseconds >= size) ?? [1, 'ns']
  return `${figure(nanoseconds / size)} ${unit}`
}

export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

// A scenario's line for a figure that has a goal.
export const atMost = (what, value, unit, goal) => [what, `${figure(value)}${unit}`, `at most ${goal}`, value <= goal]
export const atLeast = (what, value, unit, goal) => [what, `${figure(value)}${unit}`, `at least ${goal}`, value >= goal]
