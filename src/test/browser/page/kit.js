// What the test cases work with. The page's `layout` parameter picks the view, the scroller and the axis.
import * as tealist from '/dist/index.js';
import { makeBackend } from './backend.js';
import * as check from './check.js';
import { atPaint, sleep } from './frames.js';
import { scrollAsIos, scrollByFinger } from './ios.js';
import { Picture } from './picture.js';

import { COLUMNS, HEAD, stretch, views } from './views.js';
import { Wall } from './wall.js';

const words = new URLSearchParams(location.search).get('layout').split('-');
const kind = words[0] in views ? words.shift() : 'list';
const layout = words[0] ?? 'host';
const perLine = kind === 'grid' || kind === 'masonry' ? COLUMNS : 1;
const cover = kind === 'table' ? HEAD : 0;
const horizontal = layout === 'horizontal' || layout === 'rtl';
const reversed = layout === 'rtl';
const sizeName = horizontal ? 'width' : 'height';

const errors = [];
addEventListener('error', (event) => errors.push(event.message));
addEventListener('unhandledrejection', (event) => errors.push(`unhandled: ${event.reason}`));

/** 29 to 109 px, with no pattern. */
const sizeOfId = (id) => 29 + 20 * ((Math.imul(id + 1, 2654435761) >>> 16) % 5);
const makeItems = (count, firstId = 0) => Array.from({ length: count }, (_, i) => ({ id: firstId + i }));

function render(row, item) {
  const id = item.id ?? item;
  row.dataset.id = id;
  row.textContent = horizontal ? '' : `Item ${id}`;
  row.style[sizeName] = `${item.size ?? sizeOfId(id)}px`;
}

function element(css = '', text = '', tag = 'div') {
  const made = document.createElement(tag);
  made.style.cssText = css;
  made.textContent = text;
  return made;
}

function addStyle(css) {
  document.head.append(element('', css, 'style'));
}

/** A host in the page, and what scrolls it. The viewport is 600 px long in every layout. */
function makeStage(css = '') {
  const box = `width:600px;height:${600 + cover}px;`;
  if (layout === 'window' || layout === 'unlimited') {
    const host = document.body.appendChild(element(`width:600px;${css}`));
    return { host, scroller: document.scrollingElement, options: layout === 'window' ? { scroller: window } : {} };
  }
  if (layout === 'ancestor') {
    const scroller = document.body.appendChild(element(`${box}overflow:auto`));
    return { host: scroller.appendChild(element(css)), scroller, options: { scroller } };
  }
  const host = document.body.appendChild(element(`${box}${reversed ? 'direction:rtl;' : ''}${css}`));
  return { host, scroller: host, options: horizontal ? { horizontal } : {} };
}

/** By default 10,000 keyed items of 29 to 109 px with an estimate of 50. */
function mount(options = {}, stageOrCss = '') {
  const stage = typeof stageOrCss === 'string' ? makeStage(stageOrCss) : stageOrCss;
  const { host } = stage;
  const hasData = 'items' in options || 'count' in options || 'source' in options;
  const list = views[kind](host, {
    ...(hasData ? {} : { items: makeItems(10_000) }),
    ...('count' in options ? {} : { key: 'id' }),
    estimateSize: 50,
    render,
    ...stage.options,
    ...options,
  });
  return watch(list, stage, { gap: options.gap, cover, masonry: kind === 'masonry' });
}

/** Watches any view's frames. A table's are seen from below its head, which is `cover` tall. */
function watch(list, { host, scroller = host }, { gap, cover, masonry } = {}) {
  const picture = () => {
    const { count, columnCount } = list;
    const taken = new (columnCount ? Wall : Picture)({ host, scroller, horizontal, reversed, cover }, count, gap);
    return Object.assign(taken, { columnCount, masonry });
  };
  const sign = reversed ? -1 : 1;
  const view = {
    list,
    host,
    scroller,
    picture,
    paint: () => atPaint(picture),
    get offset() {
      return sign * (horizontal ? scroller.scrollLeft : scroller.scrollTop);
    },
    get maxOffset() {
      return horizontal ? scroller.scrollWidth - scroller.clientWidth : scroller.scrollHeight - scroller.clientHeight;
    },
    scrollTo: (offset) => scroller.scrollTo({ [horizontal ? 'left' : 'top']: sign * offset, behavior: 'instant' }),
    scrollBy: (distance) => view.scrollTo(view.offset + distance),
    /** Paints until the list is at rest, checking each frame, and gives the last. */
    async rest(checkFrame) {
      for (let calm = 0; ; ) {
        // Frames that nobody looks at would only use the processor.
        while (!checkFrame && list.scrolling) await sleep(20);
        const frame = await view.paint();
        checkFrame?.(frame);
        calm = list.scrolling ? 0 : calm + 1;
        if (calm === 3) return frame;
      }
    },
    /** Paints until the condition holds, checking each frame. */
    async until(condition, checkFrame = () => {}) {
      for (let frames = 0; frames < 1200; frames++) {
        const frame = await view.paint();
        checkFrame(frame);
        if (condition(frame)) return frame;
      }
      throw new Error(`never came true: ${condition}`);
    },
    /** Keeps every painted frame until the result is called. */
    record() {
      const frames = [];
      let recording = true;
      // From each animation frame, because on a busy machine the next frame can come before any task.
      requestAnimationFrame(function keep() {
        if (!recording) return;
        frames.push(view.paint());
        requestAnimationFrame(keep);
      });
      return async () => {
        await view.rest();
        recording = false;
        return Promise.all(frames);
      };
    },
  };
  if (layout === 'ios') scrollByFinger(view);
  kit.view = view;
  return view;
}

/** Gives rows their content outside the view's own call of `render`. */
function renderLate(itemsByRow) {
  for (const [row, item] of itemsByRow) {
    render(row, item);
    if (kind === 'grid') stretch(row);
  }
}

/** Mounts with this row at the start, and waits for rest. */
async function mountAt(index, options, stage) {
  const view = mount({ initial: { index }, ...options }, stage);
  view.start = (await view.rest()).covered();
  return view;
}

if (cover) addStyle(`thead tr { height: ${HEAD}px } td, th { padding: 0 }`);

globalThis.kit = {
  ...check,
  ...tealist,
  createView: views[kind],
  kind,
  perLine,
  cover,
  watch,
  atPaint,
  sleep,
  layout,
  sizeName,
  sizeOfId,
  makeItems,
  makeStage,
  makeBackend,
  render,
  renderLate,
  element,
  addStyle,
  mount,
  mountAt,
  onIos: (view) => scrollAsIos(view, horizontal, reversed),
  /** The messages of the errors reported so far, which then do not fail the case. */
  takeErrors: () => errors.splice(0),
  finish: () => atPaint().then(() => errors),
};
