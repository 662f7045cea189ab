// The recipes for old saves and for capping a history, as they are printed.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as t from 'io-ts'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { evaluate, inlineCall, inlineCode, recipeSource, recipes } from '../support/manual.js'

const NAMES = ['WithIds', 'WithText', 'tagged', 'openSave', 'toSave']
const { openSave, toSave } = recipes('storage', NAMES, { t })

test('an old save opens, is written in the new form, and opens again', () => {
  for (const ids of [[], [0], [1, 2, 9], [9, 1, 9], [1, 234], [B.MAX_INDEX]]) {
    const { rows } = openSave({ version: 1, rows: ids }).right
    assert.deepEqual([rows, openSave(ids).right.rows], [B.fromIterable(ids), rows])
    assert.deepEqual(openSave(JSON.parse(JSON.stringify(toSave(rows)))).right, { version: 2, rows })
  }
  for (const save of [null, [-1], ['1'], [[1]], { rows: [1] }, { version: 3, rows: '1' }, { version: 2, rows: [1] }])
    assert.equal(openSave(save)._tag, 'Left')
})

test('a save that had no tag opens with the tag that the page gives', () => {
  const source = recipeSource('storage', NAMES).replace('t.literal(1)', inlineCode('storage', 't.undefined'))
  const open = evaluate(`${source}\nreturn openSave`, { t })
  for (const save of [{ rows: [1, 2, 9] }, toSave(B.of(1, 2, 9))])
    assert.deepEqual(open(save).right.rows, B.of(1, 2, 9))
  assert.equal(open({ version: 3, rows: [1] })._tag, 'Left')
})

test('without tags, a union reads ids as bytes, and writes bytes', () => {
  const untagged = inlineCall('storage', 't.union([C.', 't')(t)
  assert.deepEqual([untagged.decode([1, 2, 9]).right, untagged.encode(B.of(3))], [B.fromBytes([1, 2, 9]), [8]])
})

test('a history is capped by its versions, and not by its saved array', () => {
  const Undo = C.history(C.BitSetFromString)
  const capped = inlineCall('redux', 'versions.slice(', 'versions', { Undo })
  const all = Array.from({ length: 150 }, (_, n) => B.range(0, n))
  for (const count of [0, 1, 100, 150])
    assert.deepEqual(Undo.decode(capped(all.slice(0, count))).right, all.slice(Math.max(0, count - 100), count))
  assert.notDeepEqual(Undo.decode(Undo.encode(all).slice(-100)).right.at(-1), all.at(-1))
})
