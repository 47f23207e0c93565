// What the linked code may use of TeaVM's runtime and class library. The originals support reflection, stack decoding
// and Java's own String class, which the JavaScript API never uses.

/** Source text, by the name it replaces or adds. */
export const replacements = {
  $rt_createArray: 'length => Array(length).fill(null)',
  $rt_createIntArray: 'length => new Int32Array(length)',
  $rt_createIntArrayFromData: 'values => Int32Array.from(values)',
  $rt_createDoubleArray: 'length => new Float64Array(length)',
  jl_System_fastArraycopy: `(from, start, to, at, count) => {
    if (at > start) while (count-- > 0) to[at + count] = from[start + count];
    else while (count-- > 0) to[at++] = from[start++];
  }`,
  ju_Arrays_fill: '(array, value) => { array.fill(value); }',
  $rt_imul: 'Math.imul',
  // A caller in JavaScript never gets a Java exception.
  dtb_Faults_raise: 'error => { throw error; }',
  // Strings, lambdas and arrays are linked with none of Object's methods.
  $rt_equals: '(a, b) => a.$equals ? a.$equals(b) : +(a === b)',
  otji_JS_function: '(functor, name) => functor[name].bind(functor)',
};

/** Calls that become their first argument: a Java string is held as a JavaScript one, no value is wrapped, and null fails where it is used. */
export const identities = new Set(['$rt_str', '$rt_ustr', 'otji_JSWrapper_unwrap', 'ju_Objects_requireNonNull']);

/**
 * The parts that are kept as TeaVM wrote them. Anything else fails the build. Before adding one, read its code in
 * target/js/all.js: it must not depend on how a String is held, on reflection or on a static initialiser.
 */
const ALLOWED = [
  /^\$rt_compare(_less)?$/,
  /^jl_Object(_equals)?$/,
  /^jl_Enum(__init_)?$/,
  /^jl_Math_(abs|ceil|floor|max|min|sqrt)(Impl)?\d*$/,
];

/** TeaVM starts each name with the initials of its package, so those in dev.tealist and below start with "dt". */
export const isOurs = (name) => /^dt[a-z]*_/.test(name);

export const isAllowed = (name) =>
  isOurs(name) || Object.hasOwn(replacements, name) || ALLOWED.some((pattern) => pattern.test(name));
