// Turns results, a map from each contestant's name to its `{ row, data, nanoseconds }`, into Markdown.
import { CONDITIONS } from './conditions.js'
import { duration, figure, table } from './format.js'
import { ROWS, SHARED_ROWS } from './rows/index.js'

export const PEERS = ['immutable', 'typedfastbitset', 'roaring']

const DENSE_DATA = ['census-income', 'dense']
const DENSE_TARGETS = { typedfastbitset: 1, roaring: 0.25 }
/** A change must leave every row at least this share of the baseline's speed. */
const LEAST_SPEED_UP = 0.85

/** `who` is ours, baseline or a peer. A peer is the same in both conditions of Node. */
export function nameOf(who, condition) {
  return `${who} ${PEERS.includes(who) && !CONDITIONS[condition].inBrowser ? 'node' : condition}`
}

const timeOf = (results, name, row, data) =>
  results[name]?.find((result) => result.row === row && result.data === data)?.nanoseconds
const everything = (results) => Object.values(results).flat()
const rowsIn = (results, rows = ROWS) => rows.filter(({ name }) => everything(results).some(({ row }) => row === name))
const dataIn = (results) => [...new Set(everything(results).map(({ data }) => data))]
const denseIn = (results) => dataIn(results).filter((name) => DENSE_DATA.includes(name))
const conditionsOf = (results, who) => Object.keys(CONDITIONS).filter((condition) => nameOf(who, condition) in results)

/** One contestant's time over another's, as a geometric mean. NaN if either cannot do the work. */
function timesAsLong(results, name, other, row, dataNames = dataIn(results)) {
  const ratios = dataNames.map((data) => timeOf(results, name, row, data) / timeOf(results, other, row, data))
  return ratios.reduce((product, next) => product * next, 1) ** (1 / ratios.length)
}

/** The time of a peer or the baseline over ours. */
export const ratio = (results, who, condition, row, dataNames) =>
  timesAsLong(results, nameOf(who, condition), nameOf('ours', condition), row, dataNames)

function cell(value, { target, boldBelow = 1 } = {}) {
  if (Number.isNaN(value)) return '–'
  const shown = value < boldBelow ? `**${figure(value)}**` : figure(value)
  return target === undefined ? shown : `${shown} (${value < target ? 'misses ' : ''}${figure(target)})`
}

/** A column for each peer in each of the conditions. */
function peerTable(results, conditions, withTargets) {
  const columns = conditions.flatMap((condition) =>
    PEERS.filter((peer) => nameOf(peer, condition) in results).map((peer) => ({ peer, condition })),
  )
  const line = (label, row, dataNames, targetOf) => [
    label,
    ...columns.map(({ peer, condition }) =>
      cell(ratio(results, peer, condition, row, dataNames), { target: withTargets ? targetOf(peer) : undefined }),
    ),
  ]
  const rows = rowsIn(results, SHARED_ROWS)
  const dense = rows.filter(({ name }) => name === 'union' || name === 'intersection')
  return table(
    ['Work', ...columns.map(({ peer, condition }) => (CONDITIONS[condition].inBrowser ? `${peer}, Chromium` : peer))],
    [
      ...rows.map(({ name, label, targets }) => line(label, name, undefined, (peer) => targets?.[PEERS.indexOf(peer)])),
      ...denseIn(results).flatMap((data) =>
        dense.map(({ name }) => line(`${name}, ${data} alone`, name, [data], (peer) => DENSE_TARGETS[peer])),
      ),
    ],
  )
}

function baselineTable(results) {
  const conditions = conditionsOf(results, 'baseline')
  const scopes = [undefined, ...denseIn(results).map((data) => [data])]
  const columns = scopes.flatMap((dataNames) => conditions.map((condition) => ({ condition, dataNames })))
  return table(
    ['Work', ...columns.map(({ condition, dataNames = [] }) => [CONDITIONS[condition].label, ...dataNames].join(', '))],
    rowsIn(results).map(({ name }) => [
      name,
      ...columns.map(({ condition, dataNames }) =>
        cell(ratio(results, 'baseline', condition, name, dataNames), { boldBelow: LEAST_SPEED_UP }),
      ),
    ]),
  )
}

function timeTable(results, data, names, rows, heads = names) {
  const shown = (time) => (time === undefined ? '–' : duration(time))
  return table(
    ['Work', ...heads],
    rows.map(({ name: row, label }) => [label, ...names.map((name) => shown(timeOf(results, name, row, data)))]),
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
        peerTable(results, [condition], condition === 'clean'),
      ]),
    ...(conditionsOf(results, 'baseline').length > 0
      ? [
          "## The baseline's time / ours",
          `Geometric means over the data sets, and the dense one alone. Those below ${LEAST_SPEED_UP} are bold.`,
          baselineTable(results),
        ]
      : []),
    ...dataIn(results).flatMap((data) => [
      `## The time of one operation on ${data}`,
      timeTable(results, data, Object.keys(results), rowsIn(results)),
    ]),
    ...scenarios.map(scenarioTable),
  ].join('\n\n')
}

const TYPICAL_WORK = [
  ...['has', 'set', 'diff-one-edit', 'union', 'intersectionCardinality', 'equals', 'splice'],
  ...['toBytes', 'fromBytes', 'BitSetFromBase64.encode', 'BitSetFromBase64.decode', 'toRoaring', 'fromRoaring'],
]

/** What docs/performance.md shows. */
export function publishedReport(results, scenarios) {
  const conditions = Object.keys(CONDITIONS)
  const [dense] = denseIn(results)
  return [
    "## The peer's time / ours, in a store",
    'Geometric means over the data sets. Losses are bold.',
    peerTable(results, ['store', 'chromium'], false),
    `## The time of one operation on ${dense}`,
    timeTable(
      results,
      dense,
      conditions.map((condition) => nameOf('ours', condition)),
      TYPICAL_WORK.map((work) => ROWS.find(({ name }) => name === work)),
      conditions.map((condition) => CONDITIONS[condition].label),
    ),
    '## Memory and Redux Toolkit',
    table(
      ['Measure', 'Result'],
      scenarios
        .flatMap(({ lines, published }) => lines.filter(([what]) => published?.test(what)))
        .map((line) => line.slice(0, 2)),
    ),
  ].join('\n\n')
}
