// PlainList.java on both of TeaVM's targets, and the same list from the npm package. Each mounts in `#host`.
import { createList } from '../../../dist/index.js';
import javaScript from '../../../target/plain-list/plain-list.js';
import bytes from '../../../target/plain-list/plain-list.wasm';
import { load } from '../../../target/sample/wasm-runtime.js';

export const fromNpm = (host) => createList(host, { count: 1000 });

export const inJavaScript = () => javaScript.main([]);

export const inWebAssembly = async () => (await load(bytes)).exports.main([]);
