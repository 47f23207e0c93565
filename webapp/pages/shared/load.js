import { make } from './make.js';

/** Like `fetch`, for JSON. A failure throws an error whose message can be shown. */
export async function getJson(url, options) {
  const response = await fetch(url, options);
  if (response.status === 404 && url.startsWith('api/')) throw new Error('This demo needs the server of npm start.');
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  return response.json();
}

/** Resolves when the data has come. Until then, each failure shows a message with a button to try again. */
export async function loadData(url) {
  for (;;) {
    try {
      return await getJson(url);
    } catch (error) {
      const retry = make('button', { type: 'button' }, 'Try again');
      const notice = make(
        'p',
        { role: 'alert', className: 'failure' },
        `The data could not be loaded. ${error.message} `,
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
