import * as B from 'persistent-bitset'

test('the source is tested with the spread, and the built package with concat', () => {
  const bits = B.of(1, 2)
  const concat = jest.spyOn(bits['root'], 'concat')
  expect(B.set(bits, 3)).toEqual(B.of(1, 2, 3))
  expect(concat).toHaveBeenCalledTimes(process.env.BUILT ? 1 : 0)
})
