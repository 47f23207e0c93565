// Input that crosses a shadow root or an iframe, other keyboards, handles in reactive state, and what ARIA is told.
import { DATA_VIEWS, driverTest, inPage, pageTest } from '../support/browser.js';

for (const mode of ['open', 'closed']) {
  driverTest(
    `a click on a field in a web component with a ${mode} root is the field's`,
    async (page) => {
      await inPage(
        page,
        async (kit, rootMode) => {
          const render = (row) => {
            row.appendChild(kit.element('', '', 'span')).attachShadow({ mode: rootMode }).innerHTML =
              '<input style="height:30px">';
          };
          kit.selection = kit.addSelection(kit.mount({ itemSize: 40, render }).list);
          await kit.atPaint();
        },
        mode,
      );
      await page.mouse.click(40, 55);
      await inPage(page, async (kit) =>
        kit.equal(await kit.atPaint(() => [document.activeElement.localName, kit.selection.count]), ['span', 0]),
      );
    },
    { everyEngine: true },
  );
}

driverTest(
  'a drag that is let go over an iframe ends',
  async (page) => {
    await inPage(page, async (kit) => {
      kit.addReorder(kit.mount({ itemSize: 40 }, 'width:300px').list, {
        onReorder: (...move) => Object.assign(kit, { move }),
      });
      document.body.append(kit.element('position:absolute;top:0;left:350px;height:400px', '', 'iframe'));
      await kit.atPaint();
    });
    await page.mouse.move(100, 20);
    await page.mouse.down();
    await page.mouse.move(100, 100, { steps: 3 });
    await page.mouse.move(500, 100, { steps: 3 });
    await page.mouse.up();
    await inPage(page, async (kit) =>
      kit.equal(await kit.atPaint(() => [kit.move, document.querySelector('[data-dragging]')]), [[0, 2], null]),
    );
  },
  { everyEngine: true },
);

pageTest(
  'selected text in a shadow root keeps its row',
  async (kit) => {
    const root = document.body.appendChild(kit.element()).attachShadow({ mode: 'open' });
    const host = root.appendChild(kit.element('height:600px;width:600px'));
    const view = await kit.mountAt(0, {}, { host });
    const text = view.list.elementAt(2).firstChild;
    getSelection().setBaseAndExtent(text, 0, text, 4);
    await kit.atPaint();
    await view.list.scrollToIndex(500);
    await view.rest();
    kit.ok(text.isConnected, 'the row to stay');
  },
  { everyEngine: true },
);

pageTest('Ctrl+A goes by the key on other scripts, and type-ahead folds as a search does', async (kit) => {
  const list = kit.createList(kit.makeStage().host, { items: ['Oslo', 'Łódź', 'Ærø'] });
  const selection = kit.addSelection(list, { multiple: true, text: String });
  const keysAfter = async (init) => {
    list.elementAt(0).dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, ...init }));
    await kit.sleep(650);
    return selection.keys();
  };
  kit.equal(
    await keysAfter({ key: 'q', code: 'KeyA', ctrlKey: true }),
    [],
    'the keys after Ctrl+Q on a French keyboard',
  );
  kit.equal(await keysAfter({ key: 'l' }), ['Łódź']);
  kit.equal(await keysAfter({ key: 'a' }), ['Ærø']);
  kit.equal((await keysAfter({ key: 'ф', code: 'KeyA', ctrlKey: true })).length, 3);
});

pageTest('every handle works behind a proxy that wraps all that it can reach', async (kit) => {
  const deep = (value) =>
    typeof value === 'object' && value !== null && !(value instanceof Promise || value instanceof Node)
      ? new Proxy(value, { get: (target, name, self) => deep(Reflect.get(target, name, self)) })
      : value;
  const view = kit.mount();
  const list = deep(view.list);
  const selection = deep(kit.addSelection(list));
  await list.scrollToIndex(500);
  selection.set([501]);
  const frame = await view.rest();
  kit.near(frame.row(500).start, 0);
  kit.equal(frame.row(501).element.ariaSelected, 'true');
  const tree = deep(
    kit.createTree(kit.element(), { roots: [{ id: 1, children: [{ id: 2 }] }], key: 'id', text: String }),
  );
  await tree.expand(1);
  tree.check(2, true);
  kit.equal([tree.count, tree.checkedKeys.join()], [2, '1,2']);
  kit.equal(
    deep(kit.createCollection(['a', 'b']))
      .query({ search: 'b' })
      .join(),
    'b',
  );
});

pageTest(
  'the number of rows is unknown to assistive technology while more can be loaded',
  async (kit) => {
    const view = kit.mount({ items: kit.makeItems(90), loadAfter: async () => [], autoLoad: false });
    const size = () =>
      kit.atPaint(() => view.host.querySelector('table')?.ariaRowCount ?? view.list.elementAt(0).ariaSetSize);
    kit.equal(await size(), '-1');
    await view.list.load('end');
    kit.equal(await size(), kit.cover ? '91' : '90');
  },
  { views: DATA_VIEWS },
);

pageTest("a list box's groups own their options, and Tab enters at the selected one", async (kit) => {
  const { host } = kit.makeStage();
  const list = kit.createList(host, { items: ['ant', 'ape', 'bee', 'boa'], groups: { by: (name) => name[0] } });
  kit.addSelection(list).set(['bee']);
  await kit.atPaint();
  const owned = (group) =>
    group
      .getAttribute('aria-owns')
      .trim()
      .split(' ')
      .map((id) => document.getElementById(id).textContent);
  kit.equal(
    Array.from(host.querySelectorAll('[role=group][data-group]'), (group) => [group.ariaLabel, ...owned(group)]),
    [
      ['a', 'ant', 'ape'],
      ['b', 'bee', 'boa'],
    ],
  );
  kit.equal(host.querySelector('[tabindex="0"]').textContent, 'bee');
});
