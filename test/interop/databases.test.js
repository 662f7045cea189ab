import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import * as B from 'persistent-bitset'
import { requirePeer } from '../peers/require.js'
import { callsFor, inlineCall, inlineCode } from '../support/manual.js'
import { exchange, where } from './exchange.js'
import { stop, untilLogged } from './servers.js'

test('DuckDB', async (t) => {
  const db = await requirePeer('@duckdb/node-api').DuckDBConnection.create()
  t.after(() => db.closeSync())
  const column = async (sql, ...values) => (await db.runAndReadAll(sql, values)).getRows().flat()
  await exchange('DuckDB `BIT`', {
    async make(indices, width) {
      const step = '(bits, n) -> set_bit(bits::bit, n::int, 1)::text'
      const [value] = await column(
        `select list_reduce([repeat('0', ${width}), ${indices.map((n) => `'${n}'`)}], ${step})::bit`,
      )
      return value
    },
    members: (written, width) =>
      column(`select n::int from range(${width}) t(n) where get_bit($1::bit, n::int) = 1 order by n`, written),
  })
})

describe('MariaDB', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mariadb-'))
  const socketPath = join(folder, 'socket')
  let server, db
  before(async () => {
    const options = [`--datadir=${folder}`, `--socket=${socketPath}`, `--user=${userInfo().username}`]
    server = spawn('mariadbd', ['--no-defaults', '--skip-networking', '--skip-grant-tables', ...options])
    await untilLogged(server, 'ready for connections')
    db = await requirePeer('mysql2/promise').createConnection({ socketPath, rowsAsArray: true })
    await db.query('create database bits')
    await db.query('use bits')
  })
  after(async () => {
    db?.destroy()
    await stop(server)
    rmSync(folder, { recursive: true })
  })

  /** Stores a value in a new column, and selects from it. */
  async function stored(width, [value, ...parameters], selection) {
    await db.query(`create or replace table flags (bits bit(${width})) engine = memory`)
    await db.query(`insert into flags values (${value})`, parameters)
    const [[row]] = await db.query(`select ${selection} from flags`)
    return row
  }

  test('BIT', () =>
    exchange('MariaDB and MySQL† `BIT`', {
      widths: [1, 13, 64],
      loneBits: 64,
      make: async (indices, width) =>
        (await stored(width, [['0', ...indices.map((index) => `1 << ${index}`)].join(' | ')], 'bits'))[0],
      async members(written, width) {
        const tests = Array.from({ length: width }, (_, index) => `bits >> ${index} & 1`)
        const flags = await stored(width, ['?', written], tests)
        return where(width, (index) => flags[index] === 1)
      },
    }))

  test('an expression may arrive as digits, and is right once it is cast', async () => {
    const { read, write } = callsFor('MariaDB and MySQL† `BIT`')
    assert.deepEqual(read((await stored(8, ['5'], 'coalesce(bits, bits)'))[0]), B.of(0, 2, 4, 5))

    const readCast = inlineCall('systems', 'B.fromBigInt', 'value')
    const expressions = ['bits', 'coalesce(bits, bits)', 'if(true, bits, null)', 'max(bits)', 'bits & bits']
    const casts = expressions.map((expression) => inlineCode('systems', 'CAST(').replace('…', expression))
    for (const width of [1, 8, 13, 64]) {
      for (const bits of [B.empty, B.of(0), B.of(0, width - 1), B.range(0, width)]) {
        const values = await stored(width, ['?', write(bits, width)], casts)
        const [[prepared]] = await db.execute(`select ${casts} from flags`)
        for (const value of [...values, ...prepared]) assert.deepEqual(readCast(value), bits)
      }
    }
    for (const value of await stored(8, ['null'], casts)) assert.throws(() => readCast(value), /null/)
  })
})
