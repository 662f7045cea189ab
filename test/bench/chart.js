import { figure } from './format.js'
import { PEERS, ratio } from './report.js'
import { SHARED_ROWS } from './rows/index.js'

const COLOURS = ['#0072b2', '#e69f00', '#009e73']
const [WIDTH, LEFT, TOP, BAR, GROUP, DECADE] = [820, 230, 64, 12, 48, 70]
const DECADES = [-2, -1, 0, 1, 2, 3, 4, 5]

const x = (value) => Math.round(LEFT + (Math.log10(value) - DECADES[0]) * DECADE)
const text = (left, top, anchor, content) => `<text x="${left}" y="${top}" text-anchor="${anchor}">${content}</text>`

/** Bars on a logarithmic axis, which grow from 1 to the right for a win and to the left for a loss. */
export function drawChart(results) {
  const bottom = TOP + SHARED_ROWS.length * GROUP
  const grid = DECADES.map((power) => 10 ** power).flatMap((value) => [
    `<path d="M${x(value)} ${TOP - 6}V${bottom}" stroke="${value === 1 ? '#222' : '#ddd'}"/>`,
    text(x(value), bottom + 16, 'middle', `${figure(value)}×`),
  ])
  const legend = PEERS.flatMap((peer, n) => [
    `<rect x="${LEFT + 150 * n}" y="32" width="${BAR}" height="${BAR}" fill="${COLOURS[n]}"/>`,
    text(LEFT + 150 * n + 18, 42, 'start', peer),
  ])
  const bars = SHARED_ROWS.flatMap(({ name, label }, row) => [
    text(LEFT - 10, TOP + row * GROUP + 2 * BAR, 'end', label),
    ...PEERS.flatMap((peer, n) => {
      const value = ratio(results, peer, 'store', name)
      if (Number.isNaN(value)) return []
      const [top, start, end] = [TOP + row * GROUP + n * (BAR + 1), Math.min(x(1), x(value)), Math.max(x(1), x(value))]
      return [
        `<rect x="${start}" y="${top}" width="${end - start}" height="${BAR}" fill="${COLOURS[n]}"/>`,
        value < 1 ? text(start - 4, top + 10, 'end', figure(value)) : text(end + 4, top + 10, 'start', figure(value)),
      ]
    }),
  ])
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom + 28}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(LEFT, 18, 'start', "The peer's time / ours, in a store. To the right of 1× persistent-bitset is faster."),
    ...legend,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n')
}
