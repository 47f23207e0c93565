// The compiled collection, in Node, where there is no DOM. CatalogTest.java compares its logic with a scan.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createCollection } from '../../../dist/index.js';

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
  assert.deepEqual(ask({ filter: { floor: '2' } }), []);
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
