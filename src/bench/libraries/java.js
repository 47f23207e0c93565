// PlainList.java on both of TeaVM's targets, and the same list from the npm package. Each mounts in `#host`.
import { createList } from '../../../dist/index.js';
import script from '../../../target/plain-list/plain-list.js' with { type: 'text' };
import bytes from '../../../target/plain-list/plain-list.wasm';
import { load } from '../../../target/sample/wasm-runtime.js';

export const fromNpm = (host) => createList(host, { count: 1000 });

export function inJavaScript() {
  document.head.appendChild(document.createElement('script')).text = script;
  globalThis.main([]);
}

export const inWebAssembly = async () => (await load(bytes)).exports.main([]);
