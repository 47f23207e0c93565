// Assertions for cases that run in the page.

const show = (value) => (value instanceof Node ? value.nodeName : JSON.stringify(value));

export function ok(condition, what) {
  if (!condition) throw new Error(`expected: ${what}`);
}

export function equal(actual, expected, what = 'value') {
  const same =
    Object.is(actual, expected) ||
    (expected?.constructor &&
      !(expected instanceof Node) &&
      typeof expected === 'object' &&
      show(actual) === show(expected));
  ok(same, `${what} to be ${show(expected)}, but it is ${show(actual)}`);
}

/** "Still" and "exact" mean within a pixel. */
export function near(actual, expected, what = 'position', tolerance = 1) {
  ok(Math.abs(actual - expected) <= tolerance, `${what} to be ${expected} ± ${tolerance}, but it is ${actual}`);
}

export function throws(action, type, ...words) {
  try {
    action();
  } catch (error) {
    equal(error.constructor.name, type.name, `the type of "${error.message}"`);
    for (const word of words) ok(error.message.includes(word), `"${error.message}" to name ${word}`);
    return;
  }
  ok(false, `${action} to throw`);
}
