// Links each function of LinkFixtures.java by itself. It must then work as it does unlinked, or fail the build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { link } from '../../../scripts/link/link.js';

const compiled = readFileSync(new URL('../../../target/fixtures/fixtures.js', import.meta.url), 'utf8');
const linked = (name) => link(compiled, false, { only: [name] }).code;
const load = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

/** How to call each function, and what it gives. */
const WORKING = {
  counter: [(make) => [make().next(), make().next()], [1, 1]],
  virtualCall: [(corners) => [corners(0), corners(3)], [0, 4]],
  lambda: [(move) => [move(5), move(0)], [15, -10]],
  lambdasInALoop: [(digits) => [digits(3), digits(0)], [91_236, 9]],
  constantArgument: [(corners) => corners(), 4],
  conditions: [
    (steps) => [steps(1, 1, 0), steps(0, 0, 1), steps(2, 0, 1), steps(0, 0, 0), steps(1, 0, 0), steps(2, -1, 0)],
    [10, 11, 1, 100, 101, 0],
  ],
  orderOfEffects: [(sum) => sum(3), 456],
  innerClass: [(move) => move(5), 21],
  oneOrZero: [(choose) => [choose(5), choose(-5)], [1, 0]],
  chosenIndex: [(choose) => [choose(5), choose(-5)], [8, 7]],
  isMissing: [(isMissing) => [isMissing(''), isMissing(null)], [false, true]],
  enumName: [(name) => [name(true), name(false)], ['HEARTS', 'CLUBS']],
  enumOrder: [(place) => [place(true), place(false)], [1, -1]],
  argumentsOfShortFunctions: [(digits) => [digits(0), digits(1)], [19_645, 19_695]],
  staticField: [(prime) => prime(2), 5],
  dependentStaticField: [(sum) => sum(), 42],
  equalsOfAnything: [(same) => [same('a', 'a', 0), same('a', 'b', 0), same('a', 'b', 1)], [true, false, true]],
};

for (const [name, [use, expected]] of Object.entries(WORKING)) {
  test(`${name} gives the same linked and unlinked`, async () => {
    assert.deepEqual(use((await load(compiled))[name]), expected);
    assert.deepEqual(use((await load(linked(name)))[name]), expected);
  });
}

/** What the error must name. */
const REFUSED = {
  circularStaticField: /Hen.*Egg/,
  stringLength: /stringLength.*(nativeString|String_length)/,
  stringIsEmpty: /stringIsEmpty.*(nativeString|String_isEmpty)/,
  hashOfAnything: /hashOfAnything.*hashCode/,
  concatenation: /concatenation.*StringBuilder/,
  boxedBoolean: /boxedBoolean.*jl_Boolean/,
  boxedInteger: /boxedInteger.*jl_Integer/,
  list: /list.*ArrayList/,
  arrayClone: /arrayClone.*clone/,
  instanceOfInterface: /instanceOfInterface.*isInstance/,
  caught: /caught.*wrapException/,
};

for (const [name, message] of Object.entries(REFUSED))
  test(`${name} fails the build`, () => assert.throws(() => linked(name), message));

test('an enum has its names only if one is read', () => {
  assert.match(linked('enumName'), /"CLUBS"/);
  assert.doesNotMatch(linked('enumOrder'), /"CLUBS"/);
});

test('only the static initialisers that can be reached are kept', () => {
  assert.match(linked('staticField'), /Primes__clinit_\(\)/);
  assert.doesNotMatch(linked('lambda'), /Statics|Suit/);
});
