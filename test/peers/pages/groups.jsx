// A TanStack table of ten rows in two levels of groups, with the manual's recipe.
import * as T from '@tanstack/react-table'
import * as B from 'persistent-bitset'
import { createRoot } from 'react-dom/client'
import { checkboxOf, enableRowSelection, useTableSelection } from 'recipes'

const data = Array.from({ length: 10 }, (_, id) => ({ id, g: 'aaaabbbccc'[id], h: id % 2 ? 'odd' : 'even' }))
const columns = [{ accessorKey: 'g' }, { accessorKey: 'h', filterFn: T.filterFn_equals }]
const features = T.tableFeatures({
  rowSelectionFeature: T.rowSelectionFeature,
  columnFilteringFeature: T.columnFilteringFeature,
  columnGroupingFeature: T.columnGroupingFeature,
  rowExpandingFeature: T.rowExpandingFeature,
  rowPaginationFeature: T.rowPaginationFeature,
  filteredRowModel: T.createFilteredRowModel(),
  groupedRowModel: T.createGroupedRowModel(),
  expandedRowModel: T.createExpandedRowModel(),
  paginatedRowModel: T.createPaginatedRowModel(),
})

const usualCheckbox = (row) => ({ checked: row.getIsSelected(), onChange: row.getToggleSelectedHandler() })

function Table({ grouping = ['g'], expanded = true, pageSize = 50, parity, without }) {
  const { selection, options } = useTableSelection()
  const table = T.useTable({
    features,
    columns,
    data,
    getRowId: (row) => `${row.id}`,
    initialState: {
      grouping,
      expanded,
      pagination: { pageIndex: 0, pageSize },
      columnFilters: parity ? [{ id: 'h', value: parity }] : [],
    },
    autoResetAll: false,
    ...options,
    enableRowSelection: without === 'enableRowSelection' || enableRowSelection,
  })
  return (
    <>
      <input
        type="checkbox"
        name="all"
        checked={table.getIsAllRowsSelected()}
        onChange={table.getToggleAllRowsSelectedHandler()}
      />
      <input
        type="checkbox"
        name="page"
        checked={table.getIsAllPageRowsSelected()}
        onChange={table.getToggleAllPageRowsSelectedHandler()}
      />
      {table.getRowModel().rows.map((row) => (
        <input key={row.id} type="checkbox" name={row.id} {...(without ? usualCheckbox : checkboxOf)(row)} />
      ))}
      <output>{B.toArray(selection).join('')}</output>
    </>
  )
}

window.show = (props) =>
  createRoot(document.body.appendChild(document.createElement('main'))).render(<Table {...props} />)
