// What stands in for TeaVM's runtime and a few class library functions of the same names.
// The originals support reflection, stack decoding and Java's own String class, which the JavaScript API never uses.

/** Source text, by the name it replaces. */
export const replacements = {
  $rt_createArray: '(type, length) => ({ data: Array(length).fill(null) })',
  $rt_createIntArray: 'length => ({ data: new Int32Array(length) })',
  $rt_createIntArrayFromData: 'values => ({ data: Int32Array.from(values) })',
  $rt_createDoubleArray: 'length => ({ data: new Float64Array(length) })',
  $rt_imul: 'Math.imul',
  $rt_throw: 'exception => { throw Error(exception.$message); }',
  $rt_fillNativeException: '() => {}',
  otji_JS_function: '(functor, name) => functor[name].bind(functor)',
};

/** Calls that become their first argument: a Java string is held as a JavaScript one, and no value is wrapped. */
export const identities = new Set(['$rt_str', '$rt_ustr', 'otji_JSWrapper_unwrap']);

/** Nothing that is kept may need these. If Java code comes to, the build fails instead of the bundle. */
export const unsupported = /^(\$rt_(meta|cls|isInstance|arraycls|wrapException)|jl_(String|Class)|otji_JSWrapper)$/;
