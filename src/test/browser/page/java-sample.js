/** The exports of JavaSample.java, as compiled for that target. */
export async function loadSample(target) {
  if (target === 'JavaScript') return import('/target/sample/sample.js');
  const { load } = await import('/target/sample/wasm-runtime.js');
  return (await load('/target/sample/sample.wasm')).exports;
}
