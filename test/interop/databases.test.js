import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import * as B from 'persistent-bitset'
import { requirePeer } from '../peers/require.js'
import { recipes } from '../support/manual.js'
import { exchange, where } from './exchange.js'
import { untilLogged } from './servers.js'

describe('Postgres', () => {
  let db
  before(() => (db = new (requirePeer('@electric-sql/pglite').PGlite)()))
  after(() => db.close())

  const column = async (sql, ...values) => (await db.query(sql, values, { rowMode: 'array' })).rows.flat()
  const one = async (...query) => (await column(...query))[0]

  /** Calls `set_bit` for each index, in the database. */
  const setBits = (zeros, indices, cast = '') =>
    one(
      `with recursive step(n, value) as (select 0, ${zeros} union all
         select n + 1, set_bit(value, ($1::int[])[n + 1], 1) from step where n < cardinality($1::int[]))
       select value${cast} from step order by n desc limit 1`,
      indices,
    )
  /** `get_bit` fails for an index that the value does not reach. */
  const getBits = (value) => (written, width) =>
    column(`select n from generate_series(0, ${width - 1}) n where get_bit(${value}, n) = 1`, written)
  const zeroBytes = (width) => `decode(repeat('00', ${Math.ceil(width / 8)}), 'hex')`

  test('bit varying and bit', () =>
    exchange('Postgres `bit varying`, `bit`', {
      make: (indices, width) => setBits(`repeat('0', ${width})::varbit::"bit"`, indices, '::varbit'),
      members: async (written, width) => {
        assert.equal(await one('select length($1::varbit)', written), width)
        return getBits('$1::varbit')(written, width)
      },
    }))

  test('bytea', () =>
    exchange('Postgres `bytea`', {
      make: (indices, width) => setBits(zeroBytes(width), indices),
      members: getBits('$1::bytea'),
    }))

  test('bytea as text', () =>
    exchange('Postgres `bytea` as text', {
      make: (indices, width) => setBits(zeroBytes(width), indices, '::text'),
      members: getBits('$1::text::bytea'),
    }))

  test('multiranges', async () => {
    const imports = recipes('systems', ['toMultirange', 'fromMultirange'])
    await exchange('Postgres `int8multirange` as text', {
      imports,
      make: (indices) =>
        one("select coalesce(range_agg(int8range(n, n, '[]')), '{}')::text from unnest($1::int[]) n", indices),
      members: (written, width) =>
        column(`select n from generate_series(0, ${width}) n where $1::text::int8multirange @> n::int8`, written),
    })
    const rest = await one("select ($1::text::int8multirange - '{[5,5]}')::text", imports.toMultirange(B.full))
    assert.deepEqual(imports.fromMultirange(rest), B.clear(B.full, 5))
    for (const open of ['{[3,)}', '{(,3)}']) {
      const text = await one('select $1::text::int8multirange::text', open)
      assert.throws(() => imports.fromMultirange(text))
    }
  })
})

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
    if (server.kill()) await once(server, 'exit')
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
})
