// It has no way to keep the reader's row through a prepend, so it sits that scene out.
import { createElement } from 'react';
import { List, useDynamicRowHeight } from 'react-window';
import { ESTIMATE, OVERSCAN_ROWS } from '../rows.js';
import { Row, renderInto } from './react.js';

export const takesCount = true;

const ListRow = ({ index, style, items }) => createElement(Row, { id: items ? items[index].id : index, style });

const App = (props) =>
  createElement(List, { ...props, rowHeight: useDynamicRowHeight({ defaultRowHeight: ESTIMATE }) });

export function mount(host, items, count) {
  const props = {
    rowComponent: ListRow,
    rowCount: items?.length ?? count,
    rowProps: { items },
    overscanCount: OVERSCAN_ROWS,
  };
  renderInto(host, () => createElement(App, props));
  return {};
}
