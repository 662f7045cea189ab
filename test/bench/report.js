// Turns results, a map from each library to its `{ row, data, nanoseconds }`, into Markdown.
import { duration, figure, table } from './format.js'
import { ROWS } from './rows.js'

export const OURS = 'persistent-bitset'
export const PEERS = ['immutable', 'typedfastbitset', 'roaring']

const DENSE_DATA = ['census-income', 'dense']
const DENSE_TARGETS = { typedfastbitset: 1, roaring: 0.25 }

const find = (results, library, row, data) =>
  results[library]?.find((result) => result.row === row && result.data === data)
const rowsIn = (results) => ROWS.filter(({ name }) => results[OURS].some(({ row }) => row === name))
const dataIn = (results) => [...new Set(results[OURS].map(({ data }) => data))]
const peersIn = (results) => PEERS.filter((peer) => peer in results)

/** The peer's time over ours, as a geometric mean. NaN if the peer cannot do the work. */
export function ratio(results, peer, row, dataNames = dataIn(results)) {
  const ratios = dataNames.map(
    (data) => find(results, peer, row, data)?.nanoseconds / find(results, OURS, row, data).nanoseconds,
  )
  return ratios.reduce((product, next) => product * next) ** (1 / ratios.length)
}

function cell(value, target) {
  if (Number.isNaN(value)) return '–'
  const shown = value < 1 ? `**${figure(value)}**` : figure(value)
  return target === undefined ? shown : `${shown} (${value < target ? 'misses ' : ''}${figure(target)})`
}

export function ratioTable(results, withTargets) {
  const peers = peersIn(results)
  const lines = rowsIn(results).map(({ name, label, targets }) => [
    label,
    ...peers.map((peer) => cell(ratio(results, peer, name), withTargets ? targets?.[PEERS.indexOf(peer)] : undefined)),
  ])
  for (const data of dataIn(results).filter((name) => DENSE_DATA.includes(name))) {
    for (const { name } of rowsIn(results).filter(({ name }) => name === 'union' || name === 'intersection')) {
      const cells = peers.map((peer) =>
        cell(ratio(results, peer, name, [data]), withTargets ? DENSE_TARGETS[peer] : undefined),
      )
      lines.push([`${name}, ${data} alone`, ...cells])
    }
  }
  return table(['Work', ...peers], lines)
}

export function timeTables(results) {
  const libraries = [OURS, ...peersIn(results)]
  return dataIn(results).map((data) => {
    const lines = rowsIn(results).map(({ name, label }) => {
      const times = libraries.map((library) => find(results, library, name, data)?.nanoseconds ?? Infinity)
      const show = (time) =>
        time === Infinity ? '–' : time === Math.min(...times) ? `**${duration(time)}**` : duration(time)
      return [label, ...times.map(show)]
    })
    return `### ${data}\n\n${table(['Work', ...libraries], lines)}`
  })
}

export function scenarioTable(label, lines) {
  const hasGoals = lines.some((line) => line.length > 2)
  const rows = lines.map(([what, value, goal, met]) => [
    what,
    value,
    ...(hasGoals ? [goal ? `${met ? '' : 'misses: '}${goal}` : ''] : []),
  ])
  return `### ${label}\n\n${table(['Measure', 'Result', ...(hasGoals ? ['Goal'] : [])], rows)}`
}
