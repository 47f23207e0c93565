import { createElement, createRef } from 'react';
import { VList } from 'virtua';
import { ESTIMATE, OVERSCAN } from '../rows.js';
import { Row, renderInto } from './react.js';

const renderRow = ({ id }) => createElement(Row, { key: id, id });

export function mount(host, items) {
  const ref = createRef();
  const props = { ref, data: items, itemSize: ESTIMATE, bufferSize: OVERSCAN };
  const render = renderInto(host, () => createElement(VList, props, renderRow));
  return {
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
    prepend(added) {
      Object.assign(props, { data: added.concat(props.data), shift: true });
      render();
    },
  };
}
