import { createElement, createRef } from 'react';
import { VirtualList } from '../../../dist/react.js';
import { estimate, OVERSCAN } from '../rows.js';
import { Row, renderInto } from './react.js';

const renderItem = ({ id }) => createElement(Row, { id });

export function mount(host, items) {
  const ref = createRef();
  const props = {
    ref,
    items,
    itemKey: 'id',
    renderItem,
    estimateSize: estimate(),
    overscan: OVERSCAN,
    style: { height: '100%' },
  };
  const render = renderInto(host, () => createElement(VirtualList, props));
  return {
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
    prepend(added) {
      props.items = added.concat(props.items);
      render();
    },
  };
}
