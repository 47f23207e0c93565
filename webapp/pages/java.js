import { keepTrying } from './shared/load.js';

// The same Java is compiled twice. `main` is TeaVM's name for Main.main.
async function loadWebAssembly() {
  const { load } = await import('./java/wasm-runtime.js');
  return (await load('java/shop.wasm')).exports;
}

const loadJavaScript = () =>
  new Promise((resolve, onerror) => {
    const onload = () => resolve(globalThis);
    document.head.append(Object.assign(document.createElement('script'), { src: 'java/shop.js', onload, onerror }));
  });

const load = new URLSearchParams(location.search).has('wasm') ? loadWebAssembly : loadJavaScript;
const program = await keepTrying(() => load().catch(() => Promise.reject(new Error('The compiled Java is missing.'))));
program.main([]);
