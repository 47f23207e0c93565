// What real pages do to rows and hosts. Each case opens at row 3,000, scrolls both ways, prepends and goes to the end.
import { pageTest } from '../support/browser.js';

async function exercise(kit, { css = '', html = '<div id="host"></div>', row = '', mounted }) {
  const { makeItems, near, element, cover, sizeOfId } = kit;
  const style = `#host { width: 500px; height: ${500 + cover}px } ${css}`;
  const shell = document.body.appendChild(element());
  const places = {
    async shadow() {
      return shell.attachShadow({ mode: 'closed' });
    },
    async iframe() {
      const frame = shell.appendChild(
        Object.assign(element('width:700px;height:590px', '', 'iframe'), { srcdoc: '<body>' }),
      );
      await new Promise((resolve) => frame.addEventListener('load', resolve));
      return frame.contentDocument.body;
    },
  };
  const place = (await places[mounted]?.()) ?? shell;
  place.innerHTML = `${html}<style>thead tr { height: 30px } td, th { padding: 0 } ${style}</style>`;
  if (mounted === 'slot')
    place.firstChild.attachShadow({ mode: 'open' }).innerHTML = '<div style="padding:9px"><slot></slot></div>';
  place.querySelector('dialog')?.showModal();
  place.querySelector('[popover]')?.showPopover();
  const host = place.querySelector('#host');
  const render = (target, { id }) => {
    target.dataset.id = id;
    target.innerHTML = `<div class="content" style="min-height:${sizeOfId(id)}px">Item ${id}${row}</div>`;
  };
  const view = kit.mount({ items: makeItems(6000), initial: { index: 3000 }, render }, { host, scroller: host });
  let before = (await view.rest()).covered();
  near(before.row(3000).start, 0);
  for (const step of [-150, -150, -150, -150, 170, 170]) {
    view.scrollBy(step);
    before = (await view.paint()).covered().movedFrom(before, step);
  }
  view.list.prepend(makeItems(30, -30));
  await view.rest((frame) => frame.covered().movedFrom(before, 0));
  view.list.scrollToEnd();
  const end = (await view.paint()).covered();
  // The picture's size is a whole number.
  const fraction = host.getBoundingClientRect().height - host.offsetHeight;
  near(Math.max(...end.visible.map((visible) => visible.end)), end.size + fraction, 'the last row');
}

const inside = (open) => `${open}<div id="host"></div>`;
const PIXEL = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%2240%22 height=%2233%22/%3E';

const CASES = {
  'a host that is a flex column': { css: '#host { display: flex; flex-direction: column }' },
  'a host that is a flex row': { css: '#host { display: flex }' },
  'a host that is a flex column with centred items': {
    css: '#host { display: flex; flex-direction: column; align-items: center; justify-content: center }',
  },
  'a host that is a grid': { css: '#host { display: grid }' },
  'a host that is an inline block with a border': { css: '#host { display: inline-block; border: 7px solid }' },
  'a host that is an inline element': { html: '<span id="host"></span>' },
  'a host that is a ul': { html: '<ul id="host"></ul>' },
  'a host with overflow: hidden': { css: '#host { overflow: hidden }' },
  'a host with overflow: clip': { css: '#host { overflow: clip }' },
  'a host with strict containment': { css: '#host { contain: strict }' },
  'a host that is a size container': { css: '#host { container-type: size } .content { padding-top: 1cqh }' },
  'a host of a fractional height': { css: '#host { margin-top: 0.3px; height: 500.4px }' },
  'a host that is fixed': { css: '#host { position: fixed; top: 20px; left: 30px }' },
  'a host that fills a flex parent': {
    html: inside('<div style="display:flex;flex-direction:column;height:560px"><p>Title</p>'),
    css: '#host { flex: 1; height: auto }',
  },
  'a host that fills a grid track': {
    html: inside('<div style="display:grid;grid-template-rows:40px 1fr;height:560px"><p></p>'),
    css: '#host { height: auto }',
  },
  'a host in a table cell': { html: inside('<table><tr><td>') },
  'a host in a modal dialog': { html: inside('<dialog>') },
  'a host in a popover': { html: inside('<div popover="manual">') },
  'a host in details and a fieldset': { html: inside('<details open><summary>More</summary><fieldset>') },
  'a host in a closed shadow root': { mounted: 'shadow' },
  'a host in a slot': { mounted: 'slot', html: inside('<div>') },
  'a host in an iframe': { mounted: 'iframe' },
  'a host in columns': { html: inside('<div style="columns:1">') },
  'a right-to-left page': { css: 'html { direction: rtl }' },
  'a reset of everything': {
    css: '* { margin: 0; padding: 0; border: 0 solid; box-sizing: border-box; min-width: 0; min-height: 0 }',
  },
  'position: relative on everything': { css: '* { position: relative }' },
  'a transition of everything': { css: '* { transition: all 0.3s }' },
  'a limit on the size of every div': { css: '#host div:not(.content) { max-width: 100%; max-height: 100% }' },
  'margins and padding on every div': {
    css: 'div:not(#host, [data-index], [data-part]) { margin: 3px; padding: 2px }',
  },
  'white-space: pre and a tall line': { css: '#host { white-space: pre; line-height: 3; text-align: center }' },
  'scroll snapping by proximity': { css: '#host { scroll-snap-type: y proximity }' },
  'content-visibility on the rows': {
    css: '[data-index] { content-visibility: auto; contain-intrinsic-size: auto 50px }',
  },
  'rows that may shrink or grow': { css: '[data-index] { flex-grow: 1; flex-shrink: 1; min-height: 0 }' },
  'rows with a transform of their own': { css: '[data-index] { transform: translateZ(0); will-change: transform }' },
  'rows with generated content': { css: '.content::before { content: ""; display: block; height: 13.3px }' },
  'rows that fade in': { css: '@keyframes in { from { opacity: 0 } } [data-index] { animation: in 1s }' },
  'content that floats': { row: '<div style="float:right;width:20px;height:120px"></div>' },
  'content that hangs out of its row': {
    css: '.content { position: relative }',
    row: '<div style="position:absolute;top:100%;width:9px;height:900px"></div>',
  },
  'content that scrolls': { row: '<div style="height:40px;overflow:scroll"><div style="height:200px"></div></div>' },
  'content with a picture': { row: `<img alt="" width="40" height="33" loading="lazy" src="${PIXEL}">` },
  'content with a table and a form': {
    row: '<table><tr><td><select><option>A</select><td><textarea></textarea></table>',
  },
  'content in vertical writing': { row: '<div style="writing-mode:vertical-rl;height:60px">縦書き</div>' },
};

for (const [name, argument] of Object.entries(CASES)) {
  const isAboutTheHost = /host|every/.test(name);
  pageTest(name, exercise, { argument, views: isAboutTheHost ? ['table'] : ['grid'] });
}
