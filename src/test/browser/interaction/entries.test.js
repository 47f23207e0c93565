// What the user types, ticks and chooses in a row belongs to its item, and an action reaches the item that they saw.
import assert from 'node:assert/strict';
import { driverTest, EVERY_VIEW, inPage, pageTest } from '../support/browser.js';
import { press } from '../support/input.js';

/** 300 rows in a form. `html` is a row's content, with $id, $note and $index filled in. */
async function mountForm(kit, { html, recycles, usesIndex, options }) {
  const stage = kit.makeStage();
  kit.form = document.createElement('form');
  stage.host.replaceWith(kit.form);
  kit.form.append(stage.host);
  const fill = (row, item, index) => {
    row.innerHTML = html.replace(/\$(\w+)/g, (_, name) => ({ ...item, index })[name]);
    row.style.height = '40px';
    kit.decorate?.(row, item, index);
  };
  kit.items = kit.makeItems(300).map(({ id }) => ({ id, note: '', price: 1 }));
  const render = usesIndex ? fill : (row, item) => fill(row, item);
  await kit.mount({ items: kit.items, render, create: recycles ? () => {} : undefined, ...options }, stage).rest();
  kit.sent = (name) => new FormData(kit.form).getAll(name).filter(Boolean);
  kit.poll = (change = {}) => {
    kit.items = kit.items.map((item) => ({ ...item, price: item.price + 1, ...change[item.id] }));
    kit.view.list.setItems(kit.items);
    return kit.view.rest();
  };
  kit.goTo = (index) => {
    document.activeElement.blur();
    kit.view.list.scrollToIndex(index);
    return kit.view.rest();
  };
}

const NOTE = '<input name="note" id="note-$id" value="$note"> <i id="price-$id">$price</i>';
const typeIn = (page, id, text) => page.click(`#note-${id}`).then(() => page.keyboard.type(text));
const textOf = (page, selector) => page.$eval(selector, (element) => element.value ?? element.textContent);
const paint = (page) => page.evaluate(() => kit.view.rest().then(() => {}));

for (const recycles of [false, true]) {
  const how = recycles ? ', with create' : '';
  const where = { views: EVERY_VIEW, everyEngine: true };

  driverTest(
    `every kind of field outlasts scrolling and polls, and its form sends it${how}`,
    async (page) => {
      const html = `<input name="note" id="note-$id" size="2"><input type="checkbox" name="tick" value="$id">
        <select name="size" id="size-$id"><option></option><option>L</option></select><b contenteditable id="text-$id">x</b>`;
      await inPage(page, mountForm, { html, recycles });
      await typeIn(page, 3, 'tea');
      await page.click('[name=tick][value="3"]');
      await page.focus('#size-3');
      await page.keyboard.press('L');
      await page.focus('#text-3');
      await press(page, 'End', 'y');
      await page.evaluate(() => kit.goTo(200).then(() => {}));
      await page.click('[name=tick][value="202"]');
      await inPage(page, async ({ poll, goTo, sent, equal }) => {
        const expectSent = () => equal([sent('note'), sent('tick'), sent('size')], [['tea'], ['3', '202'], ['L']]);
        await goTo(100);
        expectSent();
        equal(document.querySelector('#note-3').closest('[data-parked]') !== null, true, 'whether the row is parked');
        (await poll()).covered();
        expectSent();
        (await goTo(0)).covered();
        await poll();
        expectSent();
        equal(document.querySelector('[data-index="3"] b').textContent, 'xy');
      });
    },
    where,
  );

  driverTest(
    `new data waits while the user is in an edited row, and then shows around their text${how}`,
    async (page) => {
      await inPage(page, mountForm, { html: NOTE, recycles });
      await typeIn(page, 2, 'mine');
      await page.evaluate(() => kit.poll({ 2: { note: 'theirs' } }).then(() => {}));
      assert.deepEqual([await textOf(page, '#price-2'), await textOf(page, '#price-3')], ['1', '2']);
      await page.click('#price-5');
      await paint(page);
      assert.deepEqual([await textOf(page, '#price-2'), await textOf(page, '#note-2')], ['2', 'mine']);
      // A field that the user has left takes a new value.
      await page.evaluate(() => kit.poll({ 2: { note: 'MINE' } }).then(() => {}));
      assert.equal(await textOf(page, '#note-2'), 'MINE');
    },
    where,
  );

  driverTest(
    `a listener has the current index, and a number that is half typed stays whole${how}`,
    async (page) => {
      await page.evaluate(() => {
        kit.log = [];
        kit.decorate = (row, _item, index) => {
          row.firstChild.onchange = ({ target }) => kit.log.push(`${kit.view.list.itemAt(index).id} ${target.value}`);
        };
      });
      await inPage(page, mountForm, {
        html: '<input type="number" step="any" id="note-$id">',
        recycles,
        usesIndex: true,
      });
      await page.click('#note-6');
      for (const [i, key] of [...'-1.5'].entries()) {
        await page.keyboard.type(key);
        await page.evaluate((id) => kit.view.list.prepend([{ id }]), -1 - i);
        await paint(page);
      }
      await page.keyboard.press('Tab');
      assert.deepEqual(await page.evaluate(() => kit.log), ['6 -1.5']);
    },
    { views: ['grid', 'table'] },
  );

  driverTest(
    `a press has the current index when rows come before its release${how}`,
    async (page) => {
      await page.evaluate(() => {
        kit.log = [];
        kit.decorate = (row, _item, index) => {
          row.firstChild.onclick = () => kit.log.push(kit.view.list.itemAt(index).id);
        };
      });
      await inPage(page, mountForm, { html: '<button type="button" id="b$id">Go</button>', recycles, usesIndex: true });
      await page.mouse.move(
        ...(await page.$eval('#b4', (b) => [b.getBoundingClientRect().x + 8, b.getBoundingClientRect().y + 8])),
      );
      await page.mouse.down();
      await page.evaluate(() => kit.view.list.splice(1, 0, kit.makeItems(3, -3)));
      await paint(page);
      await page.mouse.up();
      await paint(page);
      assert.deepEqual(await page.evaluate(() => kit.log), [4]);
    },
    { views: ['grid', 'table'], everyEngine: true },
  );

  driverTest(
    `keys typed after a row has gone go into no other field${how}`,
    async (page) => {
      await inPage(page, mountForm, { html: NOTE, recycles });
      await typeIn(page, 3, '12');
      await page.evaluate(() => kit.view.list.splice(3, 1));
      await paint(page);
      const focused = await page.evaluate(() => document.activeElement.dataset.index);
      await page.keyboard.type('50');
      assert.deepEqual([await page.evaluate(() => kit.sent('note')), focused], [[], '3']);
    },
    where,
  );
}

driverTest(
  "the page's answer to a key or a click shows at once, as does refresh in a row that was left",
  async (page) => {
    await page.evaluate(() => {
      kit.decorate = ({ children: [field, , clear] }, item) => {
        const update = (note) => kit.view.list.update(item.id, { ...item, note });
        if (item.id === 1) field.oninput = () => update(field.value.toUpperCase());
        clear.onclick = () => update('');
      };
    });
    await inPage(page, mountForm, { html: `${NOTE}<button type="button" id="clear-$id">Clear</button>` });
    await typeIn(page, 1, 'tea');
    await typeIn(page, 2, 'milk');
    await page.click('#clear-2');
    await typeIn(page, 3, 'sugar');
    await typeIn(page, 4, 'lemon');
    assert.deepEqual(await page.evaluate(() => kit.sent('note')), ['TEA', 'sugar', 'lemon']);
    await page.evaluate(() => kit.view.list.refresh());
    await paint(page);
    assert.deepEqual(await page.evaluate(() => kit.sent('note')), ['TEA', 'lemon']);
  },
);

driverTest(
  'a form takes the user to an invalid field that is out of sight, and its reset ends the edit',
  async (page) => {
    await inPage(page, mountForm, { html: '<input name="note" id="note-$id" pattern="\\d+">' });
    await typeIn(page, 2, 'no number');
    await inPage(page, async ({ form, goTo, view, equal, ok, sleep }) => {
      const before = await goTo(200);
      equal(form.checkValidity(), false);
      equal((await view.rest()).reader.index, before.reader.index);
      form.reportValidity();
      const { visible } = await view.rest();
      ok(document.activeElement.id === 'note-2' && visible.some(({ index }) => index === 2), 'the field to show');
      await goTo(200);
      form.reset();
      await sleep(20);
      await view.rest();
      equal(form.querySelector('[data-edited], [data-parked]'), null);
      equal(form.querySelector('#note-2')?.value ?? '', '');
    });
  },
  { views: ['table', 'tree'], everyEngine: true },
);

driverTest('a radio button that comes into the page undoes no choice', async (page) => {
  await page.evaluate(() => {
    kit.decorate = (row, { id }) => {
      row.firstChild.checked = id === 150;
    };
  });
  await inPage(page, mountForm, { html: '<input type="radio" name="best" value="$id">' });
  await page.click('[value="2"]');
  await inPage(page, async ({ goTo, poll, sent, equal }) => {
    await goTo(148);
    await poll();
    equal(sent('best'), ['2']);
  });
});

driverTest("a custom field's text, and a name that has the index in it, follow their item", async (page) => {
  await page.evaluate(() => {
    customElements.define(
      'note-field',
      class extends HTMLElement {
        field = this.attachShadow({ mode: 'open' }).appendChild(document.createElement('input'));
      },
    );
  });
  await inPage(page, mountForm, {
    html: '<input name="rows[$index]" id="note-$id"><note-field id="custom-$id"></note-field>',
    usesIndex: true,
  });
  await typeIn(page, 2, 'tea');
  await page.keyboard.press('Tab');
  await page.keyboard.type('milk');
  await inPage(page, async ({ goTo, view, sent, equal }) => {
    await goTo(200);
    view.list.prepend([{ id: -1 }]);
    await view.rest();
    equal([sent('rows[2]'), sent('rows[3]'), document.querySelector('#custom-2').field.value], [[], ['tea'], 'milk']);
  });
});

driverTest('a draft comes back with an item that was filtered out, but not with one that was removed', async (page) => {
  await inPage(page, mountForm, { html: NOTE, recycles: true });
  await typeIn(page, 1, 'tea');
  await typeIn(page, 2, 'milk');
  await inPage(page, async ({ view, items, sent, equal }) => {
    view.list.splice(2, 1);
    await view.rest();
    view.list.setItems(items.slice(100));
    await view.rest();
    equal(sent('note'), []);
    view.list.setItems(items);
    await view.rest();
    equal(sent('note'), ['tea']);
    view.list.setOptions({ create: () => {} });
    await view.rest();
    equal(sent('note'), ['tea']);
  });
});

driverTest('over a source with no key, a draft stays with the item that has the same content', async (page) => {
  await inPage(page, mountForm, { html: NOTE, options: { key: undefined } });
  await inPage(page, ({ view, items }) => {
    kit.served = items.slice(0, 5);
    view.list.setSource({ load: async () => ({ items: structuredClone(kit.served), total: 5 }) });
    return view.until(() => view.list.count === 5).then(() => {});
  });
  await typeIn(page, 1, 'tea');
  await inPage(page, async ({ view, served, equal }) => {
    served.reverse();
    await view.list.reload();
    await view.rest();
    equal([document.activeElement.value, view.list.indexOfNode(document.activeElement)], ['tea', 3]);
  });
});

driverTest(
  'in a table only the cell with the focus waits, and an edited column stays when it is far away',
  async (page) => {
    await inPage(page, async ({ createTable, makeStage, makeItems, element, atPaint }) => {
      const render = (cell, { id }) => cell.append(Object.assign(element('', '', 'input'), { id: `note-${id}` }));
      const more = Array.from({ length: 100 }, (_, i) => ({ field: `more${i}`, value: String }));
      const columns = [{ field: 'note', render }, { field: 'price' }, ...more];
      kit.table = createTable(makeStage().host, { items: makeItems(50), key: 'id', columns, rowHeight: 30 });
      await atPaint();
    });
    await typeIn(page, 1, 'tea');
    await inPage(page, async ({ table, atPaint, equal }) => {
      const field = document.activeElement;
      table.update(1, { id: 1, price: 7 });
      equal(await atPaint(() => [field.isConnected, field.parentNode.nextSibling.textContent]), [true, '7']);
      field.blur();
      await table.scrollToCell(0, 90);
      await atPaint();
      equal(await atPaint(() => document.querySelector('#note-1').value), 'tea');
    });
  },
);

driverTest("a closed folder's draft is still in the form", async (page) => {
  await inPage(page, async ({ createTree, element, atPaint }) => {
    kit.form = document.body.appendChild(document.createElement('form'));
    kit.tree = createTree(kit.form.appendChild(element('height:300px')), {
      roots: [{ id: 1, children: [{ id: 2 }] }],
      key: 'id',
      text: String,
      expanded: 'all',
      render: (part, { id }) => part.append(Object.assign(element('', '', 'input'), { id: `note-${id}`, name: id })),
    });
    await atPaint();
  });
  await typeIn(page, 2, 'tea');
  await inPage(page, async ({ tree, form, atPaint, equal }) => {
    const sent = () => atPaint(() => new FormData(form).get('2'));
    tree.collapse(1);
    equal(await sent(), 'tea');
    await tree.expand(1);
    equal([await sent(), tree.indexOfNode(form.elements[1])], ['tea', 1]);
    tree.setRoots([{ id: 1 }]);
    equal(await sent(), null);
  });
});

pageTest(
  'a frame does no work for parked rows',
  async ({ mount, element, equal }) => {
    let calls = 0;
    const key = ({ id }) => ++calls && id;
    const view = mount({ key, render: (row) => row.append(element('height:40px', '', 'input')) });
    for (let index = 0; index < 600; index += 12) {
      await view.list.scrollToIndex(index);
      for (const field of view.host.querySelectorAll('[data-index] input'))
        field.dispatchEvent(new Event('input', { bubbles: true }));
    }
    await view.list.scrollToIndex(5000);
    await view.rest();
    const touched = [];
    const observer = new MutationObserver((records) => touched.push(...records));
    const parked = view.host.querySelectorAll('[data-parked]');
    for (const row of parked) observer.observe(row, { attributes: true, childList: true, subtree: true });
    calls = 0;
    for (let frame = 0; frame < 20; frame++) {
      view.scrollBy(140);
      (await view.paint()).covered();
    }
    equal([parked.length >= 600, touched.length, calls < 600], [true, 0, true]);
  },
  { views: ['grid', 'table'] },
);

driverTest(
  "the application's own focus() wins",
  async (page) => {
    await inPage(page, async ({ mount, addSelection, element }) => {
      const field = document.body.appendChild(element('', '', 'input'));
      const view = mount();
      addSelection(view.list, { onChange: () => field.focus() });
      await view.rest();
    });
    await page.click('[data-index="2"]');
    await paint(page);
    assert.equal(await page.evaluate(() => document.activeElement.localName), 'input');
  },
  { views: ['grid', 'table'] },
);

driverTest('a guard that throws refuses', async (page) => {
  await inPage(page, async ({ mount, makeItems, addSelection, addReorder }) => {
    const fail = () => {
      throw new Error('no answer');
    };
    const view = mount({ items: makeItems(3) });
    kit.selection = addSelection(view.list, { disabled: ({ id }) => id === 2 && fail() });
    addReorder(view.list, { onReorder: fail });
    await view.rest();
  });
  await page.click('[data-index="0"]');
  await press(page, 'Alt+ArrowDown');
  await page.click('[data-index="2"]');
  await inPage(page, async ({ view, selection, takeErrors, equal }) => {
    await view.rest();
    equal([view.list.items.map(({ id }) => id), selection.value, takeErrors().length > 0], [[0, 1, 2], [0], true]);
  });
});
