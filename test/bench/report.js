// Turns results, a map from each contestant's name to its `{ row, data, nanoseconds }`, into Markdown.
import { CONDITIONS } from './conditions.js'
import { duration, figure, table } from './format.js'
import { RACED_ROWS, ROWS } from './rows/index.js'

export const PEERS = ['immutable', 'typedfastbitset', 'roaring']

const DENSE_DATA = ['census-income', 'dense']
const DENSE_TARGETS = { typedfastbitset: 1, roaring: 0.25 }
/** A change must leave every row at least this share of the baseline's speed. */
const LEAST_SPEED_UP = { node: 0.85, chromium: 0.85, firefox: 0.8, jsc: 0.8 }

/** `who` is ours, baseline or a peer. A peer is the same in all conditions of an engine. */
export const nameOf = (who, condition) => `${who} ${PEERS.includes(who) ? CONDITIONS[condition].engine : condition}`

export const timeOf = (results, name, row, data) =>
  results[name]?.find((result) => result.row === row && result.data === data)?.nanoseconds
const everything = (results) => Object.values(results).flat()
const rowsIn = (results, rows = ROWS) => rows.filter(({ name }) => everything(results).some(({ row }) => row === name))
const dataIn = (results) => [...new Set(everything(results).map(({ data }) => data))]
export const denseIn = (results) => dataIn(results).filter((name) => DENSE_DATA.includes(name))
const conditionsOf = (results, who) => Object.keys(CONDITIONS).filter((condition) => nameOf(who, condition) in results)

/** One contestant's time over another's: the geometric mean over the data on which both do the work, or NaN. */
function timesAsLong(results, name, other, row, dataNames = dataIn(results)) {
  const ratios = dataNames
    .map((data) => timeOf(results, name, row, data) / timeOf(results, other, row, data))
    .filter((value) => !Number.isNaN(value))
  return ratios.reduce((product, next) => product * next, 1) ** (1 / ratios.length)
}

/** The time of a peer or the baseline over ours. */
export const ratio = (results, who, condition, row, dataNames) =>
  timesAsLong(results, nameOf(who, condition), nameOf('ours', condition), row, dataNames)

export function cell(value, { target, boldBelow = 1 } = {}) {
  if (Number.isNaN(value)) return '–'
  const shown = value < boldBelow ? `**${figure(value)}**` : figure(value)
  return target === undefined ? shown : `${shown} (${value < target ? 'misses ' : ''}${figure(target)})`
}

function peerTable(results, condition) {
  const peers = PEERS.filter((peer) => nameOf(peer, condition) in results)
  const line = (label, row, dataNames, targetOf) => [
    label,
    ...peers.map((peer) =>
      cell(ratio(results, peer, condition, row, dataNames), {
        target: condition === 'clean' ? targetOf(peer) : undefined,
      }),
    ),
  ]
  const rows = rowsIn(results, RACED_ROWS)
  const dense = rows.filter(({ name }) => name === 'union' || name === 'intersection')
  return table(
    ['Work', ...peers],
    [
      ...rows.map(({ name, label, targets }) => line(label, name, undefined, (peer) => targets?.[PEERS.indexOf(peer)])),
      ...denseIn(results).flatMap((data) =>
        dense.map(({ name }) => line(`${name}, ${data} alone`, name, [data], (peer) => DENSE_TARGETS[peer])),
      ),
    ],
  )
}

function baselineTable(results, condition) {
  const scopes = [undefined, ...dataIn(results).map((data) => [data])]
  const boldBelow = LEAST_SPEED_UP[CONDITIONS[condition].engine]
  return table(
    ['Work', 'Mean', ...dataIn(results)],
    rowsIn(results).map(({ name }) => [
      name,
      ...scopes.map((dataNames) => cell(ratio(results, 'baseline', condition, name, dataNames), { boldBelow })),
    ]),
  )
}

function timeTable(results, data, names, rows) {
  const shown = (time) => (time === undefined ? '–' : duration(time))
  return table(
    ['Work', ...names],
    rows
      .filter(({ name: row }) => names.some((name) => timeOf(results, name, row, data)))
      .map(({ name: row, label }) => [label, ...names.map((name) => shown(timeOf(results, name, row, data)))]),
  )
}

function scenarioTable({ label, lines }) {
  const hasGoals = lines.some((line) => line.length > 2)
  const rows = lines.map(([what, value, goal, met]) => [
    what,
    value,
    ...(hasGoals ? [goal ? `${met ? '' : 'misses: '}${goal}` : ''] : []),
  ])
  return `### ${label}\n\n${table(['Measure', 'Result', ...(hasGoals ? ['Goal'] : [])], rows)}`
}

/** Everything that was measured, with the goals. */
export function fullReport(results, scenarios) {
  const hasPeers = (condition) => PEERS.some((peer) => nameOf(peer, condition) in results)
  return [
    ...conditionsOf(results, 'ours')
      .filter(hasPeers)
      .flatMap((condition) => [
        `## ${CONDITIONS[condition].label}: the peer's time / ours`,
        'Geometric means over the data sets. Losses are bold, and goals are in brackets.',
        peerTable(results, condition),
      ]),
    ...conditionsOf(results, 'baseline').flatMap((condition) => [
      `## ${CONDITIONS[condition].label}: the baseline's time / ours`,
      baselineTable(results, condition),
    ]),
    ...dataIn(results).flatMap((data) => [
      `## The time of one operation on ${data}`,
      timeTable(results, data, Object.keys(results), rowsIn(results)),
    ]),
    ...scenarios.map(scenarioTable),
  ].join('\n\n')
}
