import { useVirtualizer } from '@tanstack/react-virtual';
import { createElement, useCallback, useRef } from 'react';
import { estimate, overscanRows } from '../rows.js';
import { Row, renderInto } from './react.js';

const SCROLLER = { height: '100%', overflow: 'auto', contain: 'strict', overflowAnchor: 'none' };

function List({ items, handle }) {
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getItemKey: useCallback((index) => items[index].id, [items]),
    getScrollElement: () => scroller.current,
    estimateSize: estimate,
    overscan: overscanRows(),
    anchorTo: 'end',
  });
  handle.scrollToIndex = (index) => virtualizer.scrollToIndex(index, { align: 'start' });
  const rows = virtualizer.getVirtualItems().map(({ key, index, start }) => {
    const style = { position: 'absolute', top: 0, width: '100%', transform: `translateY(${start}px)` };
    const props = { key, 'data-index': index, ref: virtualizer.measureElement, style };
    return createElement('div', props, createElement(Row, { id: key }));
  });
  const content = createElement('div', { style: { position: 'relative', height: virtualizer.getTotalSize() } }, rows);
  return createElement('div', { ref: scroller, style: SCROLLER }, content);
}

export function mount(host, items) {
  const props = { items, handle: {} };
  const render = renderInto(host, () => createElement(List, props));
  return Object.assign(props.handle, {
    prepend(added) {
      props.items = added.concat(props.items);
      render();
    },
  });
}
