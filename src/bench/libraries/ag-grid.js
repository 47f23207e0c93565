import { ClientSideRowModelModule, createGrid, themeBalham } from 'ag-grid-community';
import { cellText, OVERSCAN, TABLE } from '../rows.js';

/** Only the module that it needs, and none of the work that the scene has no use for. */
export function table(host) {
  const columnDefs = Array.from({ length: TABLE.columns }, (_, column) => ({
    headerName: `${column}`,
    valueGetter: ({ data }) => cellText(data.id, column),
  }));
  const options = {
    theme: themeBalham,
    rowData: Array.from({ length: TABLE.rows }, (_, id) => ({ id })),
    columnDefs,
    defaultColDef: { width: TABLE.columnWidth, cellDataType: false, sortable: false, resizable: false },
    rowHeight: TABLE.rowHeight,
    headerHeight: TABLE.rowHeight,
    rowBuffer: Math.ceil(OVERSCAN / TABLE.rowHeight),
    animateRows: false,
    suppressRowHoverHighlight: true,
  };
  return createGrid(host, options, { modules: [ClientSideRowModelModule] });
}
