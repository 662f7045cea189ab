import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { chownSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import * as B from 'persistent-bitset'
import * as C from 'persistent-bitset/codecs'
import { requirePeer } from '../peers/require.js'
import { recipes } from '../support/manual.js'
import { exchange } from './exchange.js'
import { stop, untilLogged } from './servers.js'

const NOBODY = 65534
const folder = mkdtempSync(join(tmpdir(), 'postgres-'))
/** The server listens only on a socket in its folder. */
const address = { host: folder, port: 5432, user: 'postgres', database: 'postgres' }
// Debian keeps the server's programs off the PATH.
const programs = execFileSync('pg_config', ['--bindir'], { encoding: 'utf8' }).trim()
let server, db

before(async () => {
  // The programs refuse to run as root.
  const options = { cwd: folder, ...(process.getuid() === 0 && { uid: NOBODY, gid: NOBODY }) }
  if (options.uid) chownSync(folder, options.uid, options.gid)
  execFileSync(
    join(programs, 'initdb'),
    ['-D', folder, '-U', address.user, '--auth=trust', '--no-locale', '--no-sync'],
    options,
  )
  server = spawn(
    join(programs, 'postgres'),
    ['-D', folder, '-k', folder, '-p', address.port, '--listen_addresses=', '--fsync=off'],
    options,
  )
  await untilLogged(server, 'ready to accept connections')
  db = new (requirePeer('pg').Client)(address)
  await db.connect()
})

after(async () => {
  await db?.end()
  await stop(server)
  rmSync(folder, { recursive: true })
})

const column = async (text, ...values) => (await db.query({ text, values, rowMode: 'array' })).rows.flat()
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

describe('bytea', () => {
  let sequelize, Flags, pgp
  before(async () => {
    const { Sequelize, BLOB } = requirePeer('sequelize')
    sequelize = new Sequelize({ ...address, username: address.user, dialect: 'postgres', logging: false })
    Flags = await sequelize.define('flags', { bits: BLOB }, { timestamps: false }).sync()
    pgp = requirePeer('pg-promise')()(address)
  })
  after(() => Promise.all([sequelize?.close(), pgp?.$pool.end()]))

  const INSERT = 'insert into flags (bits) values ($1) returning id'
  const SELECT = 'select bits from flags where id = $1'

  for (const [client, { insert, select, unwrapped }] of Object.entries({
    pg: { insert: (bits) => one(INSERT, bits), select: (id) => one(SELECT, id), unwrapped: '\x03\x04' },
    Sequelize: {
      insert: async (bits) => (await Flags.create({ bits })).id,
      select: async (id) => (await Flags.findByPk(id)).bits,
      unwrapped: '3,4',
    },
    'pg-promise': {
      insert: async (bits) => (await pgp.one(INSERT, [bits])).id,
      select: async (id) => (await pgp.one(SELECT, [id])).bits,
      unwrapped: '{"0":3,"1":4}',
    },
  })) {
    test(`through ${client}`, () =>
      exchange('Postgres `bytea`', {
        make: async (indices, width) => select(await one(INSERT, await setBits(zeroBytes(width), indices))),
        async members(written, width) {
          const id = await insert(written)
          assert.equal(await one(`select length((${SELECT}))`, id), Math.ceil(width / 8))
          return getBits(`(${SELECT})`)(id, width)
        },
      }))

    test(`without Buffer.from, ${client} stores ${JSON.stringify(unwrapped)} for the bytes 3 and 4`, async () => {
      assert.equal(String(await one(SELECT, await insert(B.toBytes(B.of(0, 1, 10))))), unwrapped)
    })
  }
})

test('bytea as text', () =>
  exchange('Postgres `bytea` as text', {
    make: (indices, width) => setBits(zeroBytes(width), indices, '::text'),
    members: getBits('$1::text::bytea'),
  }))

test('base64 that psql has wrapped is refused, and reads with the options that the error names', () => {
  const connection = ['-X', '-h', folder, '-p', address.port, '-U', address.user]
  for (const length of [0, 3, 56, 57, 58, 114, 115, 171, 228, 255, 256, 257, 1000]) {
    const bytes = Uint8Array.from({ length }, (_, n) => 251 - 7 * n)
    const query = `select encode('\\x${Buffer.from(bytes).toString('hex')}', 'base64')`
    const through = (options) =>
      C.BytesFromBase64.decode(
        execFileSync(join(programs, 'psql'), [...connection, options, '-c', query], { encoding: 'utf8' }),
      )
    // 57 bytes fill a line.
    const options = length < 57 ? '-t' : /run psql with (\S+)$/.exec(through('-t').left[0].message)[1]
    assert.deepEqual(through(options).right, bytes)
  }
})

test("the empty set's base64 reads from a CHAR(n) column", async () => {
  const padded = await one('select $1::char(12)', C.BitSetFromBase64.encode(B.empty))
  assert.deepEqual([padded.length, C.BitSetFromBase64.decode(padded).right], [12, B.empty])
})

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
