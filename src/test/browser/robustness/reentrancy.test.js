// Callbacks that throw, change the data or destroy the view.
import { pageTest } from '../support/browser.js';

pageTest(
  'a callback that throws is reported, and the other rows still show',
  async ({ mount, render, takeErrors, ok }) => {
    for (const name of [
      'render',
      'create',
      'kind',
      'release',
      'key',
      'itemSize',
      'estimateSize',
      'onScroll',
      'onRangeChange',
      'onResize',
    ]) {
      let calls = 0;
      const normal = { render, key: (item) => item.id, itemSize: () => 40, estimateSize: () => 40 }[name];
      const view = mount({
        [name]: (a, b) => {
          if (calls++ % 7 === 0) throw `thrown by ${name}`;
          return normal?.(a, b);
        },
        items: kit.makeItems(300),
      });
      await view.paint();
      view.scrollBy(2000);
      view.list.setItems(kit.makeItems(300, 1));
      ok((await view.paint()).visible.length > 4, `rows to show when ${name} throws`);
      const errors = takeErrors();
      ok(
        errors.length > 0 && errors.every((message) => message.includes(`thrown by ${name}`)),
        `reports of ${name}, not ${errors}`,
      );
      view.list.destroy();
      takeErrors();
    }
  },
);

pageTest(
  'a callback may change the data',
  async ({ mountAt, makeItems, render, equal }) => {
    const changes = [
      (list) => list.splice(0, 3),
      (list) => list.prepend(makeItems(4, -4)),
      (list) => list.setItems(makeItems(30, 90).reverse()),
      (list) => list.setItems([]),
      (list) => list.scrollToIndex(700),
      (list) => list.setOptions({ tag: 'ul', gap: 0 }),
    ];
    for (const name of ['render', 'create', 'kind', 'release', 'onRangeChange', 'onScroll']) {
      for (const change of changes) {
        let armed = false;
        const view = await mountAt(0, {
          items: makeItems(1000),
          overscan: 0,
          [name]: (row, item) => {
            if (name === 'render') render(row, item);
            if (armed) {
              armed = false;
              change(view.list);
            }
          },
        });
        armed = true;
        view.list.setOptions({ overscan: 600 });
        view.list.scrollToIndex(100);
        const frame = await view.paint();
        equal(armed, false, `whether ${name} is still to be called`);
        if (view.list.count > 0) frame.covered();
        const { first: start, last } = view.list.renderedRange;
        // In a list, the row before an odd one is there for the stripes.
        const first = view.list.columnCount ? start : start - (start % 2);
        equal(
          frame.rows.map(({ id }) => Number(id)),
          makeItems(last - first + 1, first).map(({ id }) => view.list.itemAt(id).id),
          `the rows after ${change} in ${name}`,
        );
        view.list.destroy();
        view.host.remove();
      }
    }
  },
  { views: ['grid', 'masonry', 'equipped'] },
);

pageTest(
  'a callback that never stops changing the data does not hang the page',
  async ({ mount, render }) => {
    const view = mount({
      render(row, item) {
        render(row, item);
        view.list.refresh();
      },
    });
    for (let frame = 0; frame < 3; frame++) (await view.paint()).covered();
    view.list.destroy();
  },
  { views: ['table'] },
);

pageTest(
  'a callback may destroy the list',
  async ({ mountAt, render, equal }) => {
    for (const name of ['render', 'create', 'kind', 'release', 'onRangeChange', 'onScroll']) {
      let armed = false;
      const showing = new Set();
      const options = {
        render: (row, item) => showing.add(row) && render(row, item),
        release: (row) => showing.delete(row),
      };
      const normal = options[name];
      options[name] = (row, item) => {
        normal?.(row, item);
        if (armed) view.list.destroy();
      };
      const view = await mountAt(0, options);
      armed = true;
      view.list.setOptions({ overscan: 900 });
      view.scrollBy(5000);
      await view.paint();
      equal([view.host.childNodes.length, showing.size], [0, 0], `what is left after ${name}`);
    }
  },
  { views: ['grid', 'masonry', 'equipped'] },
);

pageTest(
  "rows that bring a scrollbar from inside a ResizeObserver's callback raise no error, though a second pass is due at once",
  async ({ mount, makeItems, render, element, addStyle, ok }) => {
    addStyle('::-webkit-scrollbar { width: 15px }');
    let onRender;
    const view = mount({
      items: makeItems(2),
      render(row, item) {
        render(row, item);
        onRender?.();
      },
    });
    await view.rest();
    const observed = view.list.elementAt(0).appendChild(element('height:1px'));
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      onRender = () => {
        onRender = undefined;
        view.list.refresh(1);
      };
      view.list.append(makeItems(400, 2));
    });
    observer.observe(observed);
    (await view.rest()).covered();
    ok(view.host.clientWidth < view.host.offsetWidth, 'a scrollbar');
  },
);
