// The list, the grid and the table, with only the plugins that you import. An option or a method whose plugin is
// missing throws a TypeError that names the import.
import type {
  CheckedFields,
  Grid,
  GridOptions,
  Host,
  List,
  ListOptions,
  LoadedFrom,
  Plugin,
  Table,
  TableOptions,
} from './index.js';

export type * from './index.js';

/** Shows a list in the host, with only the plugins in its options. */
export function createList<T = number, From = LoadedFrom<T>>(host: Host, options: ListOptions<T, From>): List<T>;
/** Shows a grid in the host, with only the plugins in its options. */
export function createGrid<T = number, From = LoadedFrom<T>>(host: Host, options: GridOptions<T, From>): Grid<T>;
/** Shows a table in the host, with only the plugins in its options. */
export function createTable<T, From = LoadedFrom<T>, F extends string = string>(
  host: Host,
  options: TableOptions<T, From> & CheckedFields<NoInfer<T>, F>,
): Table<T>;

/** For `source`, the options of `LoadOptions`, `placeholder`, `placeholderSpeed`, `setSource` and `load`. */
export const loading: Plugin;
/** For `groups`, `stickyIndices`, `pinnedCount` and `scrollToGroup`. */
export const groups: Plugin;
/** For `follow`, `followStart` and `gravity`. */
export const follow: Plugin;
/** For `animate`. */
export const animation: Plugin;
/** For `getState`, `restoreState`, and a saved state as `initial`. */
export const state: Plugin;
/** For a host that holds rows which a server has rendered. */
export const serverRows: Plugin;
