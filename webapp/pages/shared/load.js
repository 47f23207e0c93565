import { make } from './make.js';

const PATIENCE_MS = 15_000;

/** Like `fetch`, for JSON. A failure throws an error whose message can be shown. */
export async function getJson(url, options = {}) {
  // Only until the answer begins, as a large file may take longer to come.
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), PATIENCE_MS);
  const signal = AbortSignal.any([patience.signal, options.signal ?? []].flat());
  const failWith = (message) => (cause) => {
    throw new Error(patience.signal.aborted ? 'The server did not answer in time.' : message, { cause });
  };
  const response = await fetch(url, { ...options, signal })
    .catch(failWith('The server could not be reached.'))
    .finally(() => clearTimeout(timer));
  if (response.status === 404 && url.startsWith('api/')) throw new Error('This demo needs the server of npm start.');
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return response.json().catch(failWith('The answer could not be read.'));
}

/** Resolves when `load` has succeeded. Until then, each failure shows a message with a button to try again. */
export async function keepTrying(load) {
  for (;;) {
    try {
      return await load();
    } catch (error) {
      const retry = make('button', { type: 'button' }, 'Try again');
      const notice = make(
        'p',
        { role: 'alert', className: 'failure' },
        `The demo could not be loaded. ${error.message} `,
        retry,
      );
      const heading = document.querySelector('h1');
      heading.after(notice);
      await new Promise((resolve) => retry.addEventListener('click', resolve));
      Object.assign(heading, { tabIndex: -1 }).focus();
      notice.remove();
    }
  }
}

export const loadData = (url) => keepTrying(() => getJson(url));
