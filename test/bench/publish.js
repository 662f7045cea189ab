// Puts the figures of one run into docs/performance.md, its chart and the README.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { drawChart } from './chart.js'
import { CONDITIONS } from './conditions.js'
import { duration, figure, table } from './format.js'
import { PEERS, cell, denseIn, nameOf, ratio, timeOf } from './report.js'

const ROOT = join(import.meta.dirname, '../..')

/** The rows of the published tables. One with `alone` is for that data set, and is not a mean. */
const headlines = (dense) => [
  { label: 'One edit that keeps the old version', row: 'set', isInReadme: true },
  { label: '`has`', row: 'has', isInReadme: true },
  { label: '`union`', row: 'union', isInReadme: true },
  { label: '`intersection` of dense sets', row: 'intersection', alone: dense, isInReadme: true },
  { label: '`union` of scattered sets', row: 'facet-union', alone: 'facets', isInReadme: true },
  { label: 'Matches counted in a facet', row: 'facet-intersectionCardinality', alone: 'facets' },
  { label: '`diff` of close versions', row: 'diff' },
  { label: 'Building from unsorted ids', row: 'shuffled' },
]

function forPage(results, lines) {
  const conditions = ['store', 'chromium', 'firefox', 'jsc', 'jsc-clean']
  const [dense] = denseIn(results)
  return [
    '## By engine',
    [
      'The rows for a peer give its time divided by ours, so a figure above 1 is a win for us. Losses are in bold.',
      'The ratios are geometric means over the four data sets, except in the rows for dense sets, scattered sets and facets.',
      `The rows "our time" give a sense of scale. They use ${dense}, except for scattered sets and facets, which use [random data](#method).`,
    ].join('\n'),
    table(
      ['Work', ...conditions.map((condition) => CONDITIONS[condition].label)],
      headlines(dense).flatMap(({ label, row, alone }) => [
        [
          `${label}: our time`,
          ...conditions.map((condition) => duration(timeOf(results, nameOf('ours', condition), row, alone ?? dense))),
        ],
        // The chart has roaring's other ratios.
        ...PEERS.filter((peer) => alone || peer !== 'roaring').map((peer) => [
          `${label}: ${peer}`,
          ...conditions.map((condition) => cell(ratio(results, peer, condition, row, alone && [alone]))),
        ]),
      ]),
    ),
    '## Memory and Redux Toolkit',
    table(['Measure', 'Result'], lines),
  ]
}

function forReadme(results, lines) {
  const times = (value) => `${figure(Number(value.toPrecision(2)))}×`
  const resultOf = (start) => lines.find(([what]) => what.startsWith(start))[1]
  return [
    "Each figure is the other library's time divided by ours. 13× means that we are 13 times as fast, and 0.15× that we take\n" +
      'nearly 7 times as long.',
    table(
      ['Work', 'Immutable.js', 'typedfastbitset', 'roaring (native)'],
      headlines(denseIn(results)[0])
        .filter(({ isInReadme }) => isInReadme)
        .map(({ label, row, alone }) => [
          label,
          ...PEERS.map((peer) => times(ratio(results, peer, 'store', row, alone && [alone]))),
        ]),
    ),
    `Measured on Node ${parseInt(process.versions.node)}, with our sets frozen as a Redux store holds them. The first three rows ` +
      'are means over four public data sets.\n' +
      'In the last row, each set holds about 1 in 300 of the indices below 500,000, chosen at random.',
    `An Immutable.js \`Set\` takes ${resultOf('Immutable.js memory')} the memory of ours. With half a million rows selected, ` +
      `toggling one in a Redux Toolkit store\ntakes ${resultOf('Production dispatch')}.`,
  ]
}

async function putFigures(file, blocks) {
  const filepath = join(ROOT, file)
  const figures = `\n\n${blocks.join('\n\n')}\n\n`
  const page = readFileSync(filepath, 'utf8').replace(
    /(?<=<!-- figures -->)[^]*(?=<!-- end of figures -->)/,
    () => figures,
  )
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }))
}

export async function publish(setting, results, scenarios) {
  const lines = scenarios
    .flatMap(({ lines, published }) => lines.filter(([what]) => published?.test(what)))
    .map((line) => line.slice(0, 2))
  await putFigures('docs/performance.md', [setting, ...forPage(results, lines)])
  await putFigures('README.md', forReadme(results, lines))
  writeFileSync(join(ROOT, 'docs/images/performance.svg'), drawChart(results))
}
