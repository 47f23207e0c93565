// The compiled collection, in Node, where there is no DOM. CatalogTest.java compares its logic with a scan.
import assert from 'node:assert/strict';
import { createCollection } from '../../../../dist/index.js';
import { test } from '../support/cases.js';

const NAMES = ['São Paulo', 'Straße', 'Łódź', 'Cafe\u0301', '東京都', 'القَاهِرَة', 'Tea 🍵', 'a.b (c*)', 'İzmir', 'ΟΔΟΣ'];

test('it finds text as people type it', () => {
  const names = createCollection(NAMES);
  const typed = {
    'sao paulo': 0,
    '  PAULO   são ': 0,
    STRASSE: 1,
    ẞ: 1,
    lodz: 2,
    café: 3,
    cafe: 3,
    京: 4,
    東京都: 4,
    القاهرة: 5,
    '🍵': 6,
    '(': 7,
    '.': 7,
    'c*': 7,
    izmir: 8,
    οδος: 9,
    zm: 8,
  };
  for (const [search, index] of Object.entries(typed))
    assert.deepEqual(names.query({ search }), [NAMES[index]], search);
  for (const search of ['.*', 'saopaulo', '🍶']) assert.deepEqual(names.query({ search }), [], search);
  assert.deepEqual(names.query({ search: ' ' }), NAMES);
});

const rooms = () => [
  { id: 1, name: 'Room 10', floor: 2, free: true },
  { id: 2, name: 'room 9', floor: null, free: false },
  { id: 3, name: 'Ärker', floor: 0, free: true },
  { id: 4, floor: 12 },
  { id: 5, name: 'Zoo', floor: 2, free: false },
];
const asker = (collection) => (query) => collection.query(query).map(({ id }) => id);

test('missing, null and numeric fields are ordinary', () => {
  const ask = asker(createCollection(rooms(), { searchFields: ['name', 'floor'], locale: 'en' }));
  assert.deepEqual(ask({ search: '12' }), [4]);
  assert.deepEqual(ask({ search: 'null' }), []);
  assert.deepEqual(ask({ filter: { floor: 0 } }), [3]);
  assert.deepEqual(ask({ filter: { floor: '2' } }), [1, 5]);
  assert.deepEqual(ask({ filter: { free: [null, false], name: undefined } }), [2, 4, 5]);
  assert.deepEqual(ask({ filter: { floor: [] } }), []);
  assert.deepEqual(ask({ filter: { floor: { max: 2 }, free: true } }), [1, 3]);
  assert.deepEqual(ask({ sort: [{ field: 'name' }] }), [3, 2, 1, 5, 4]);
  assert.deepEqual(ask({ sort: [{ field: 'floor', direction: 'desc' }] }), [4, 1, 5, 3, 2]);
  assert.deepEqual(asker(createCollection(rooms(), { locale: 'sv' }))({ sort: [{ field: 'name' }] }), [2, 1, 5, 3, 4]);
});

test('changes reach the indexes, and never the array it was given', () => {
  const items = Object.freeze(rooms().map(Object.freeze));
  const collection = createCollection(items, { key: 'id' });
  const ask = () => asker(collection)({ search: 'room', filter: { free: [true, false] }, sort: [{ field: 'name' }] });
  assert.deepEqual(ask(), [2, 1]);
  collection.add([{ id: 6, name: 'Ballroom', free: true }]);
  collection.update({ id: 5, name: 'Room 11', free: true });
  collection.remove([2, 99]);
  collection.query({}).length = 0;
  assert.deepEqual([ask(), collection.count], [[6, 1, 5], 5]);
  assert.throws(() => collection.update({ id: 2 }), TypeError);
});

test('a malformed query throws a TypeError that names the field', () => {
  const collection = createCollection(rooms());
  const malformed = [
    [{ search: 7 }, /search/],
    [{ filter: [] }, /filter/],
    [{ filter: { floor: { above: 1 } } }, /floor/],
    [{ filter: { floor: { min: 1, max: 'z' } } }, /floor/],
    [{ filter: { floor: [[1]] } }, /floor/],
    [{ filter: { name: /room/ } }, /name/],
    [{ sort: 'name' }, /sort/],
    [{ sort: [{ direction: 'asc' }] }, /field/],
    [{ sort: [{ field: 'name', direction: 'up' }] }, /direction/],
  ];
  for (const [query, message] of malformed)
    assert.throws(() => collection.query(query), { name: 'TypeError', message });
  assert.throws(() => createCollection([], { locale: 'not a tag' }), { name: 'TypeError', message: /locale/ });
  assert.equal(collection.query({}).length, 5);
});

test('lists, paths, getters, dates and numbers held as text are filtered as a person would expect', () => {
  class Order {
    constructor(id, tags, total, placed) {
      Object.assign(this, { id, tags, total, placed, text: placed, by: { city: ['Oslo', 'Lima', ''][id % 3] } });
      this.placed = new Date(placed);
    }
    get label() {
      return `order${this.id}`;
    }
  }
  const ask = asker(
    createCollection([
      new Order(1, ['red'], '9.5', '2024-01-31T23:00'),
      new Order(2, ['red', 'sale'], '10', '2024-02-01T00:00'),
      new Order(3, [], '-2', '2024-02-28T18:30'),
      new Order(4, new Set(['sale']), '', '2024-02-29T00:00'),
    ]),
  );
  const february = [
    { min: '2024-02-01', max: '2024-02-28' },
    { min: new Date(2024, 1, 1), max: new Date(2024, 1, 28, 23) },
  ];
  const expected = [
    [{ tags: 'sale' }, [2, 4]],
    [{ tags: ['red', null] }, [1, 2, 3]],
    [{ total: { min: 0, max: 9.75 } }, [1]],
    [{ total: { min: '9.75', max: '' } }, [2]],
    [{ total: 10 }, [2]],
    [{ total: null }, [4]],
    [{ id: { min: '3' } }, [3, 4]],
    [{ 'by.city': ['Lima', null] }, [1, 2, 4]],
    [{ placed: '2024-02-28' }, [3]],
    ...february.flatMap((range) => [
      [{ placed: range }, [2, 3]],
      [{ text: range }, [2, 3]],
    ]),
  ];
  for (const [filter, ids] of expected) assert.deepEqual(ask({ filter }), ids, JSON.stringify(filter));
  assert.deepEqual([ask({ search: 'sale' }), ask({ search: 'order3' })], [[2, 4], [3]]);
  assert.deepEqual(ask({ filter: { tags: 'red' }, where: ({ id }) => id > 1 }), [2]);
  for (const query of [{ sort: [{ field: 'by' }] }, { filter: { by: 'Oslo' } }])
    assert.throws(() => ask(query), { name: 'TypeError', message: /"by"/ });
  assert.throws(() => ask({ filter: { placed: { min: 'soon' } } }), { name: 'TypeError', message: /"placed"/ });
  assert.throws(() => ask({ filter: { label: { min: 3 } } }), { name: 'TypeError', message: /"label"/ });
});

test('an unknown field warns, and a callback that throws is reported where there is no reportError', (t) => {
  const [warn, error] = ['warn', 'error'].map((name) => t.mock.method(console, name, () => {}).mock);
  const collection = createCollection(rooms());
  collection.query({ sort: [{ field: 'flor' }] });
  collection.query({ filter: { flor: 2 } });
  assert.deepEqual(
    warn.calls.map((call) => call.arguments[0]),
    ['tealist: unknown field "flor"'],
  );
  assert.equal(collection.query({ where: ({ name }) => name.length > 3 }).length, 3);
  assert.equal(error.callCount(), 1);
});
