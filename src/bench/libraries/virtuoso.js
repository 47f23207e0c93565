import { createElement, createRef } from 'react';
import { Virtuoso, VirtuosoGrid } from 'react-virtuoso';
import { estimate, LANES, OVERSCAN, TILE_HEIGHT } from '../rows.js';
import { Row, renderInto } from './react.js';

export const takesCount = true;

export function mount(host, items, count) {
  const ref = createRef();
  const props = {
    ref,
    ...(items
      ? { data: items, firstItemIndex: 1_000_000, computeItemKey: (_, item) => item.id }
      : { totalCount: count }),
    defaultItemHeight: estimate(),
    increaseViewportBy: OVERSCAN,
    skipAnimationFrameInResizeObserver: true,
    itemContent: (index, item) => createElement(Row, { id: item?.id ?? index }),
  };
  const render = renderInto(host, () => createElement(Virtuoso, props));
  return {
    scrollToIndex: (index) => ref.current.scrollToIndex(index),
    prepend(added) {
      Object.assign(props, { data: added.concat(props.data), firstItemIndex: props.firstItemIndex - added.length });
      render();
    },
  };
}

export function grid(host, items) {
  document.head.appendChild(document.createElement('style')).textContent =
    `.lines { display: grid; grid: auto-flow ${TILE_HEIGHT}px / repeat(${LANES}, minmax(0, 1fr)) } .row { height: 100% }`;
  const props = {
    data: items,
    listClassName: 'lines',
    increaseViewportBy: OVERSCAN,
    computeItemKey: (_, item) => item.id,
    itemContent: (_, item) => createElement(Row, { id: item.id }),
  };
  return renderInto(host, () => createElement(VirtuosoGrid, props));
}
