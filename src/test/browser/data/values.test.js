// A table and a collection read values by the same rules, which docs/values.md lists.
import { pageTest } from '../support/browser.js';

pageTest('a table and a collection sort every kind of value alike', async (kit) => {
  const day = (n) => new Date(2024, 0, n);
  class Decimal {
    constructor(digits) {
      this.digits = digits;
    }
    valueOf() {
      return this.digits;
    }
  }
  const inOrder = {
    'numbers held as text': ['-20', '-3', '0.125', ' 0.9', '1.25', '1.5', '10', '1,000.5', '2e3'],
    'numbers and numbers held as text': [-1, '0.5', 2, '10'],
    'text with digits': ['a2', 'A3', 'a10', 'b'],
    'house numbers': ['2', '12', '12a', '13'],
    versions: ['1.2.3', '1.2.10', '1.9.0', '1.10'],
    'amounts with a unit': ['-20 kr', '5.5 kr', '900 kr', '1,200.00 kr'],
    'names of months': ['Dec 24, 2025', '5 January 2026', '01-Feb-26', 'Fri, 03 Apr 2026 10:00:00 GMT'],
    'times of day': ['12:30 AM', '9:05', '1:15 PM'],
    'decimal commas': ['(1.234,5)', '0,125', '1,5', '1.234', "12'000", '€ 1 000 000'],
    'ISO 8601 in several zones': ['2026-12-25T02:00:00Z', '2026-12-24 23:30:00.5-05:00', '2026-12-28'],
    'days first': ['24.12.2026', '01.02.2027', '2.1.2028'],
    'big integers': [-(2n ** 60n) - 1n, -(2n ** 60n), 5n, 2n ** 60n, 2n ** 60n + 1n],
    'long ids': ['99', '9007199254740992', '9007199254740993', '10000000000000000000'],
    'dates and their wrappers': [
      day(1),
      { toDate: () => day(2) },
      { epochMilliseconds: +day(3) },
      { toJSDate: () => day(10) },
    ],
    decimals: ['-1.5', '0.25', '0.3', '11'].map((digits) => new Decimal(digits)),
    lists: [['a'], ['a', 'b'], new Set(['b'])],
    booleans: [false, true],
  };
  const blanks = [null, '', '  ', undefined, Number.NaN, new Date(Number.NaN), []];
  for (const [name, values] of Object.entries(inOrder)) {
    const all = [...values, ...blanks].map((value, id) => ({ id, deep: { value } }));
    const [real, missing] = [all.slice(0, values.length), all.slice(values.length)];
    const items = [
      missing[0],
      ...real.filter(({ id }) => id % 2),
      ...missing.slice(1),
      ...real.filter(({ id }) => id % 2 === 0).reverse(),
    ];
    for (const direction of ['asc', 'desc']) {
      const sort = [{ field: 'deep.value', direction }];
      const expected = [...(direction === 'asc' ? real : real.toReversed()), ...missing].map(({ id }) => id);
      const table = kit.createTable(kit.element(), { items, sort, columns: [{ field: 'deep.value' }] });
      kit.equal(
        table.items.map(({ id }) => id),
        expected,
        `${name} in a table, ${direction}`,
      );
      kit.equal(
        kit
          .createCollection(items)
          .query({ sort })
          .map(({ id }) => id),
        expected,
        `${name} in a collection, ${direction}`,
      );
    }
  }
});

pageTest('a value that cannot be read goes last, and moves no other', async (kit) => {
  const items = ['1.5', '1.25', '12a'].map((amount, id) => ({ id, amount }));
  const sort = [{ field: 'amount' }];
  const table = kit.createTable(kit.element(), { items, key: 'id', sort, columns: [{ field: 'amount' }] });
  const collection = kit.createCollection(items, { key: 'id' });
  const orders = () => [table.items, collection.query({ sort })].map((all) => all.map(({ amount }) => amount).join());
  kit.equal(orders(), Array(2).fill('1.25,1.5,12a'));
  table.splice(2, 1);
  collection.remove([2]);
  kit.equal(orders(), Array(2).fill('1.25,1.5'));
});

pageTest('a column shows a dotted path, unless the item has a property of that name', async (kit) => {
  const { host } = kit.makeStage();
  const items = [{ a: { b: 'path' } }, { 'a.b': 'own', a: { b: 'path' } }, { a: null }, { a: [{ b: 1 }, { b: 2 }] }];
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  kit.createTable(host, { items, columns: [{ field: 'a.b' }, { field: 'aa' }, { field: 'other', value: () => 1 }] });
  await kit.atPaint();
  kit.equal(
    Array.from(host.querySelectorAll('td:first-child'), (cell) => cell.textContent),
    ['path', 'own', '', '1,2'],
  );
  kit.equal(warnings, ['tealist: unknown field "aa"']);
});

pageTest('a table reports a field that it cannot sort by, by name', async (kit) => {
  kit.createTable(kit.element(), {
    items: [{ place: {} }, { place: {} }],
    sort: [{ field: 'place' }],
    columns: [{ field: 'place' }],
  });
  kit.ok(/"place"/.test(kit.takeErrors()), 'an error that names the field');
});

pageTest('items with no key yet are told apart', async (kit) => {
  const items = [{ id: 1 }, { name: 'a' }, { name: 'b' }, { id: null }];
  const list = kit.createList(kit.makeStage().host, { items, key: 'id' });
  const selection = kit.addSelection(list);
  list.elementAt(2).click();
  kit.equal([selection.keys().length, list.indexOfKey(items[2]), list.indexOfKey(items[3])], [1, 2, 3]);
  list.prepend([{ name: 'c' }]);
  await kit.atPaint();
  kit.equal(
    Array.from(document.querySelectorAll('[aria-selected=true]'), (row) => row.dataset.index),
    ['3'],
  );
});

pageTest('indexOfKey stays right when it is asked often, and as the data changes', async (kit) => {
  const items = [...kit.makeItems(50), { id: 7 }];
  const list = kit.createList(kit.element(), { items, key: 'id' });
  const expectRight = () => {
    for (let round = 0; round < 4; round++) {
      for (let id = -1; id < 62; id++)
        kit.equal(
          list.indexOfKey(id),
          list.items.findIndex((item) => item.id === id),
        );
    }
  };
  expectRight();
  list.update(3, { id: 60 });
  items[9].id = 61;
  expectRight();
  list.move(0, 30);
  expectRight();
});

pageTest('a table reads by its locale, and reports what stays in doubt with the value and the cure', async (kit) => {
  const sorted = (values, locale) =>
    kit
      .createTable(kit.element(), {
        items: values.map((v) => ({ v })),
        sort: [{ field: 'v' }],
        columns: [{ field: 'v' }],
        locale,
      })
      .items.map(({ v }) => v);
  kit.equal(
    [sorted(['N/A', '1.234', '2'], 'de'), sorted(['N/A', '2', '1.234'], 'en')],
    [
      ['2', '1.234', 'N/A'],
      ['1.234', '2', 'N/A'],
    ],
  );
  document.documentElement.lang = 'de';
  kit.equal(sorted(['1. Dez. 2025', '3. März 2025']), ['3. März 2025', '1. Dez. 2025']);
  kit.equal(sorted(['1.500', '950']), ['950', '1.500']);
  document.documentElement.lang = '';
  sorted(['03/04/2026', '04/03/2026']);
  kit.ok(/"v".*"04\/03\/2026".*ISO 8601/.test(kit.takeErrors()), 'an error with the field, the value and the cure');
  const prices = kit.createCollection([{ v: 5 }, { v: '-' }, { v: 'call us' }]);
  kit.throws(() => prices.query({ filter: { v: { min: '1' } } }), TypeError, '"v"', '"call us"');
  kit.equal(prices.query({ filter: { v: null } }), [{ v: '-' }]);
});

pageTest('a table shows an arrow only while it is sorted', async (kit) => {
  document.documentElement.lang = '';
  console.warn = () => {};
  const options = { sort: [{ field: 'v' }], columns: [{ field: 'v', sortable: true }] };
  const hasArrow = (table) => kit.atPaint(() => table.host.querySelector('[aria-sort]') !== null);
  const table = kit.createTable(kit.makeStage().host, { ...options, items: [{ v: '950' }, { v: '1.500' }] });
  kit.ok(/"1.500".*locale/.test(kit.takeErrors()), 'an error with the value and the cure');
  kit.equal(await hasArrow(table), false);
  table.append([{ v: '2,5' }]);
  kit.equal([await hasArrow(table), table.items.map(({ v }) => v)], [true, ['2,5', '950', '1.500']]);
  const source = { load: async () => ({ items: [{ v: 2 }, { v: 1 }], total: 2 }) };
  kit.equal(await hasArrow(kit.createTable(kit.makeStage().host, { ...options, source })), false);
});

pageTest("a filter takes a form's text for a number, and both Unicode forms as the same", (kit) => {
  const found = (values, v) =>
    kit
      .createCollection(values.map((one) => ({ v: one })))
      .query({ filter: { v } })
      .map((item) => item.v);
  kit.equal(found([2024, 2025], '2025'), [2025]);
  kit.equal(found([1, '2', 2], 2), ['2', 2]);
  kit.equal(found(['007', '7'], '7'), ['7']);
  kit.equal(found(['Zoe\u0308', 'Zoe'], 'Zo\u00eb'), ['Zoe\u0308']);
  kit.equal(found(['5.25 USD', '1,200.00 USD'], { min: '100' }), ['1,200.00 USD']);
});
