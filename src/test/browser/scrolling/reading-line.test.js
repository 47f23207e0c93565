// In a row that is taller than the viewport, it is the line being read that stays still.
import { EVERY_LAYOUT, EVERY_VIEW, pageTest } from '../support/browser.js';

pageTest(
  'a change out of sight in the row being read moves nothing',
  async (kit) => {
    const part = (size) => kit.element(`flex:none;${kit.sizeName}:${size}px`, 'Text');
    const render = (row, { id }) => {
      const parts = kit.element(kit.sizeName === 'width' ? 'display:flex' : '');
      parts.dataset.parts = id;
      parts.append(...Array.from({ length: 40 }, () => part(60)));
      row.replaceChildren(parts);
    };
    const view = await kit.mountAt(12, { items: kit.makeItems(60), render });
    view.scrollBy(500);
    await view.rest();
    view.scrollBy(400);
    await view.rest();
    const all = view.host.querySelector('[data-parts="12"]');
    const line = all.children[18];
    const place = () => view.picture().span(line).start;
    const start = place();
    const changes = {
      'a late picture': () => all.prepend(part(250)),
      'a fold': () => all.children[3].remove(),
      'growth below': () => all.append(part(300)),
      'growth above and as much loss below': () => {
        all.lastChild.remove();
        all.prepend(part(300));
      },
      'a part that grows': () => {
        all.children[5].style[kit.sizeName] = '333px';
      },
    };
    for (const [name, change] of Object.entries(changes)) {
      change();
      kit.near(await kit.atPaint(place), start, `the line after ${name}`);
      await view.rest();
      kit.near(place(), start, `the line at rest after ${name}`);
    }
  },
  { layouts: EVERY_LAYOUT, views: EVERY_VIEW },
);

pageTest(
  'at rest, the line being read stays still however little of its row is hidden',
  async ({ mountAt, makeItems, element, atPaint, near }) => {
    const render = (row, { id }) => {
      const parts = element();
      parts.dataset.parts = id;
      parts.append(...Array.from({ length: 8 }, () => element('height:20px', 'Text')));
      row.replaceChildren(parts);
    };
    const view = await mountAt(12, { items: makeItems(60), render });
    view.scrollBy(25);
    await view.rest();
    const parts = view.host.querySelector('[data-parts="12"]');
    const line = parts.children[1];
    const place = () => view.picture().span(line).start;
    const start = place();
    parts.prepend(element('height:90px'));
    near(await atPaint(place), start, 'the line');
  },
  { views: EVERY_VIEW },
);

pageTest(
  'the word being read stays on its line when a long text wraps anew',
  async (kit) => {
    const text = Array.from({ length: 1500 }, (_, i) => `word${i}`).join(' ');
    const render = (row) => row.replaceChildren(kit.element('white-space:normal', text, 'section'));
    const view = await kit.mountAt(6, { items: kit.makeItems(30), render });
    view.scrollBy(1000);
    await view.rest();
    const node = view.host.querySelector('[data-index="6"] section').firstChild;
    const topOf = (at) => {
      const range = new Range();
      range.setStart(node, at);
      range.setEnd(node, at + 1);
      return range.getBoundingClientRect().top - kit.cover;
    };
    for (const change of [{ width: '420px' }, { width: '580px' }, { wordSpacing: '9px' }]) {
      const word = [...text.matchAll(/w/g)].find(({ index }) => topOf(index) > -10).index;
      const top = topOf(word);
      Object.assign(view.host.style, change);
      kit.near(await kit.atPaint(() => topOf(word)), top, `the word after ${JSON.stringify(change)}`);
      await view.rest();
    }
  },
  { layouts: ['host', 'window'], views: ['grid', 'table'] },
);

pageTest(
  'a row that is rendered anew with more text at its end stays still',
  async (kit) => {
    const render = (row, { parts = 30 }) =>
      row.replaceChildren(...Array.from({ length: parts }, (_, i) => kit.element('height:60px', `Part ${i}`)));
    const view = await kit.mountAt(6, { items: kit.makeItems(30), render });
    view.scrollBy(700);
    await view.rest();
    for (let parts = 31; parts < 35; parts++) {
      view.list.update(6, { id: 6, parts });
      kit.near((await view.paint()).row(6).start, -700);
    }
  },
  { views: EVERY_VIEW },
);

pageTest(
  'when the row being read shrinks past the user, they stay with that row',
  async (kit) => {
    const items = kit.makeItems(300).map(({ id }) => ({ id, size: Math.floor(id / 3) === 10 ? 3000 : 50 }));
    const view = await kit.mountAt(30, { items });
    view.scrollBy(1100);
    await view.rest();
    view.list.update(30, { id: 30, size: 80 });
    const frame = await view.rest();
    kit.near(frame.item(30).start, 0);
  },
  { layouts: ['host', 'window', 'horizontal'], views: ['table', 'tree'] },
);

pageTest(
  'a row of which only the margin shows is not the one being read',
  async (kit) => {
    kit.addStyle('[data-index] { margin-bottom: 30px }');
    const view = kit.mount({ initial: { index: 60 } });
    await view.rest();
    view.scrollBy(-10);
    await view.rest();
    view.list.update(59, { id: 59, size: 300 });
    kit.near((await view.paint()).row(60).start, 10);
  },
  { views: ['grid', 'table', 'tree'] },
);

pageTest('content that slides in a row which is partly hidden moves no row', async ({ mount, element }) => {
  function render(row, { id }) {
    row.dataset.id = id;
    row.append(element('height:40px', id));
  }
  const view = mount({ render });
  await view.list.scrollToIndex(50, { offset: -10 });
  const before = await view.rest();
  before.row(50).element.firstChild.style.transform = 'translateY(-40px)';
  (await view.rest()).movedFrom(before, 0);
});

pageTest(
  "the line that is held is the row's own, and not the toggle or the checkbox that is centred beside it",
  async ({ createTree, element, atPaint, near }) => {
    const tree = createTree(document.body.appendChild(element('height:300px')), {
      roots: Array.from({ length: 50 }, (_, id) => ({ id })),
      key: 'id',
      text: String,
      checkboxes: true,
      render: (row) => row.append(element('height:50px'), element('height:50px')),
    });
    await tree.scrollToKey(5, { offset: -52 });
    while (tree.scrolling) await atPaint();
    await atPaint();
    const line = tree.elementAt(5).querySelectorAll('[style*="50px"]')[1];
    const { top } = line.getBoundingClientRect();
    line.style.height = '150px';
    near(await atPaint(() => line.getBoundingClientRect().top), top);
  },
);
