import { pageTest } from '../support/browser.js';

for (const [where, scrolled] of Object.entries({ 'at the start': 0, 'where the reader has scrolled to': 777 })) {
  pageTest(
    `rows from a server are taken over ${where}`,
    async (kit, scrolled) => {
      const { makeStage, element, render, watch, mount, equal } = kit;
      const stage = makeStage(kit.layout === 'window' ? '' : 'overflow:auto');
      for (let index = 0; index < 40; index++) {
        const row = stage.host.appendChild(element());
        row.dataset.index = index;
        render(row, index);
      }
      const served = watch({ count: 40 }, stage);
      served.scrollTo(scrolled);
      const [before, html] = [await served.paint(), stage.host.innerHTML];
      const view = mount({}, stage);
      await view.rest((frame) => frame.covered().movedFrom(before, 0));
      equal(stage.host.querySelectorAll(`[data-index="${before.reader.index}"]`).length, 1);
      view.list.destroy();
      equal(stage.host.innerHTML, html);
    },
    { argument: scrolled, layouts: ['host', 'window'] },
  );
}

pageTest('a wrapper of rows is taken over, and other content is left', async ({ makeStage, mount, equal }) => {
  const stage = makeStage();
  stage.host.innerHTML = '<h2>Title</h2><ul><li data-index="0">Served</li></ul>';
  await mount({}, stage).paint();
  equal(
    ['Title', 'Served'].map((text) => stage.host.textContent.includes(text)),
    [true, false],
  );
});

for (const scrolled of [0, 777]) {
  pageTest(
    `with a source, a server's rows stay until the first page comes${scrolled ? ', and can be scrolled' : ''}`,
    async ({ makeStage, element, render, watch, mount, makeItems, layout, equal }, scrolled) => {
      const stage = makeStage(layout === 'window' ? '' : 'overflow:auto');
      for (let index = 0; index < 40; index++) {
        const row = stage.host.appendChild(element());
        row.dataset.index = index;
        render(row, index);
      }
      const [first, served] = [stage.host.firstChild, watch({ count: 40 }, stage)];
      let answer;
      const answered = new Promise((resolve) => {
        answer = resolve;
      });
      const load = ({ start, count }) => answered.then(() => ({ items: makeItems(count, start), total: 5000 }));
      const view = mount({ source: { load } }, stage);
      await served.paint();
      served.scrollTo(scrolled);
      const before = await served.rest((frame) => frame.covered());
      equal([first.isConnected, served.offset], [true, scrolled]);
      answer();
      await view.until(
        () => !first.isConnected,
        (frame) => frame.movedFrom(before, 0),
      );
      await view.rest((frame) => frame.covered().movedFrom(before, 0));
      equal([view.list.count, stage.host.querySelector('[data-placeholder]')], [5000, null]);
    },
    { argument: scrolled, layouts: ['host', 'window'] },
  );
}

pageTest(
  "a server's table is replaced, also inside a wrapper, and comes back",
  async ({ makeStage, createTable, atPaint, equal }) => {
    const table = '<table><thead><tr><th>Name</th></tr></thead><tr data-index="0"><td>Served</td></tr></table>';
    for (const html of [table, `<div>${table}</div>`]) {
      const { host } = makeStage();
      host.innerHTML = html;
      const view = createTable(host, { items: [{ name: 'Live' }], columns: [{ field: 'name' }] });
      equal(await atPaint(() => host.textContent), 'nameLive');
      view.destroy();
      equal(host.textContent, 'NameServed');
    }
  },
);
