// Each grid twice: on its own, and controlled through the manual's recipe.
import { DataGrid, useGridApiRef } from '@mui/x-data-grid'
import * as T from '@tanstack/react-table'
import * as B from 'persistent-bitset'
import { createRoot } from 'react-dom/client'
import { selectedIds, useGridSelection, useTableSelection } from 'recipes'

const rows = Array.from({ length: 10 }, (_, n) => ({ id: 100 + n, parity: n % 2 ? 'odd' : 'even', rank: (n * 7) % 10 }))
const allIds = B.range(100, 110)

/** For each copy of each grid, `selected()` and `filter(parity)`. */
window.grids = {}

const muiColumns = [{ field: 'parity' }, { field: 'rank' }]

function Mui({ id, selected, ...props }) {
  const apiRef = useGridApiRef()
  window.grids[id] = {
    selected: selected ?? (() => [...apiRef.current.getSelectedRows().keys()]),
    filter: (value) =>
      apiRef.current.setFilterModel({ items: value ? [{ field: 'parity', operator: 'equals', value }] : [] }),
  }
  return (
    <div id={id} style={{ height: 700, width: 400 }}>
      <DataGrid apiRef={apiRef} rows={rows} columns={muiColumns} checkboxSelection {...props} />
    </div>
  )
}

function OurMui() {
  const { selection, props } = useGridSelection()
  return <Mui id="mui-ours" selected={() => B.toArray(selectedIds(selection, allIds))} {...props} />
}

const features = T.tableFeatures({
  rowSelectionFeature: T.rowSelectionFeature,
  columnFilteringFeature: T.columnFilteringFeature,
  rowSortingFeature: T.rowSortingFeature,
  filteredRowModel: T.createFilteredRowModel(),
  sortedRowModel: T.createSortedRowModel(),
})
const tanStackColumns = [
  { accessorKey: 'parity', filterFn: T.filterFn_equals },
  { accessorKey: 'rank', sortFn: T.sortFn_basic },
]

function TanStack({ id, selected, ...options }) {
  const table = T.useTable({
    features,
    columns: tanStackColumns,
    data: rows,
    getRowId: (row) => `${row.id}`,
    ...options,
  })
  window.grids[id] = {
    selected: selected ?? (() => table.getSelectedRowIds().map(Number)),
    filter: (value) => table.getColumn('parity').setFilterValue(value),
  }
  return (
    <div id={id}>
      <input
        type="checkbox"
        aria-label="Select all rows"
        checked={table.getIsAllRowsSelected()}
        onChange={table.getToggleAllRowsSelectedHandler()}
      />
      <button onClick={table.getColumn('rank').getToggleSortingHandler()}>rank</button>
      {table.getRowModel().rows.map((row) => (
        <div key={row.id} data-id={row.id}>
          <input type="checkbox" checked={row.getIsSelected()} onChange={row.getToggleSelectedHandler()} />
        </div>
      ))}
      {table.getFilteredSelectedRowModel().rows.length} rows selected
    </div>
  )
}

function OurTanStack() {
  const { selection, options } = useTableSelection()
  return <TanStack id="tanstack-ours" selected={() => B.toArray(selection)} {...options} />
}

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <div style={{ display: 'flex' }}>
    <Mui id="mui-alone" />
    <OurMui />
    <TanStack id="tanstack-alone" />
    <OurTanStack />
  </div>,
)
