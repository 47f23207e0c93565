import { LegendList } from '@legendapp/list/react';
import { createElement, createRef } from 'react';
import { estimate, OVERSCAN } from '../rows.js';
import { Row, renderInto } from './react.js';

export function mount(host, items) {
  const ref = createRef();
  const props = {
    ref,
    data: items,
    keyExtractor: ({ id }) => String(id),
    renderItem: ({ item }) => createElement(Row, { id: item.id }),
    estimatedItemSize: estimate(),
    drawDistance: OVERSCAN,
    maintainVisibleContentPosition: true,
    // A recycled row would keep the React state of the one before it, as no other library's does.
    recycleItems: false,
    style: { height: '100%' },
  };
  const render = renderInto(host, () => createElement(LegendList, props));
  return {
    scrollToIndex: (index) => ref.current.scrollToIndex({ index, animated: false }),
    prepend(added) {
      props.data = added.concat(props.data);
      render();
    },
  };
}
