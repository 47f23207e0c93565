import { reactTest } from '../support/react.js';

const serveItems =
  (props) =>
  ({ React, App, makeItems }, kind) =>
    React.createElement(App, { kind, items: makeItems(1000), ...props });

reactTest(
  "a server's HTML has the length of all rows",
  ({ container, equal }, html) => {
    container.innerHTML = html;
    equal(container.firstChild.scrollHeight, 48_000);
  },
  { views: [], serve: serveItems({ itemSize: 48 }) },
);

for (const scrolled of [0, 35]) {
  reactTest(
    `hydration gives no warning and no shift${scrolled ? ', after a scroll' : ''}`,
    `async ({ container, hydrate, watchHost, equal }, html) => {
      equal(html.includes('data-index="29"'), true);
      container.innerHTML = html;
      const view = watchHost();
      view.scrollTo(${scrolled});
      const before = await view.paint();
      hydrate({ items: app.makeItems(1000) });
      const sideways = (frame) => frame.visible.map(({ left }) => left);
      const check = (frame) => equal(sideways(frame.covered().movedFrom(before, 0)), sideways(before));
      await view.until(() => view.handle(), check);
      equal((await view.rest(check)).rows.filter(({ index }) => index === 3).length, 1);
    }`,
    { serve: serveItems() },
  );
}

for (const kind of ['list', 'grid', 'table', 'tree']) {
  reactTest(
    `the hydrated rows of a ${kind} keep their elements, their text and the focus, and then live as others do`,
    `async ({ container, atPaint, sleep, equal }, html) => {
      const { React, Notes, hydrateRoot, flushSync, mounted } = app;
      container.innerHTML = html;
      const field = (name) => container.querySelector('input[name="' + name + '"]');
      const [typed, search] = [field(2), field('search')];
      typed.value = 'typed';
      search.value = 'sought';
      typed.focus();
      const ref = React.createRef();
      const notes = (ids) => React.createElement(React.StrictMode, null, React.createElement(Notes, { kind: '${kind}', ids, ref }));
      const root = hydrateRoot(container, notes());
      while (!ref.current) await atPaint();
      await sleep(50);
      equal([field(2) === typed, typed.value, document.activeElement === typed, field('search') === search], [true, 'typed', true, true]);
      equal([container.querySelector('[data-tealist=served]'), mounted.size], [null, container.querySelectorAll('[data-index]').length]);

      typed.nextSibling.click();
      flushSync(() => root.render(notes([-1, 0, 2, ...Array.from({ length: 500 }, (_, i) => i + 3)])));
      await atPaint();
      equal([field(2) === typed, typed.nextSibling.textContent, field(1)], [true, '1', null]);
      typed.blur();
      await ref.current.scrollToKey(400);
      await atPaint();
      const rows = [...container.querySelectorAll('[data-index]')];
      // A tree keeps the row that was last given the focus, as its Tab stop.
      const expected = rows.map(({ dataset }) => [dataset.index === '2' && '${kind}' === 'tree' ? '2typed' : dataset.index]);
      equal(rows.map((row) => [...row.querySelectorAll('input')].map(({ name, value }) => name + value)), expected);
      equal([field(2) === typed, mounted.size], [true, rows.length + ('${kind}' === 'tree' ? 0 : 1)]);
      root.unmount();
      equal([mounted.size, container.innerHTML], [0, '']);
    }`,
    { views: [], serve: ({ React, Notes }) => React.createElement(Notes, { kind }) },
  );
}

reactTest(
  'a smooth scroll that an effect starts at hydration is animated',
  async ({ container, watchHost, ok, near }, html) => {
    container.innerHTML = html;
    const offsets = [];
    app.hydrateRoot(container, app.React.createElement(app.Glider, { onScroll: ({ offset }) => offsets.push(offset) }));
    const frame = await watchHost().until((now) => Math.abs(now.rows.find(({ index }) => index === 200)?.start) < 1);
    near(frame.covered().row(200).start, 0);
    ok(
      offsets.length > 5 && offsets.every((offset, i) => i === 0 || offset !== offsets[i - 1]),
      `steps, not ${offsets}`,
    );
  },
  { views: [], serve: ({ React, Glider }) => React.createElement(Glider) },
);
