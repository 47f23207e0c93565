// The same Java is compiled twice. `main` is TeaVM's name for Main.main.
if (new URLSearchParams(location.search).has('wasm')) {
  const { load } = await import('./java/wasm-runtime.js');
  (await load('java/shop.wasm')).exports.main([]);
} else {
  const script = Object.assign(document.createElement('script'), { src: 'java/shop.js' });
  script.addEventListener('load', () => main());
  document.head.append(script);
}
