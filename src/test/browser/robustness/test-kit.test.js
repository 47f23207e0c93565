// The checks that the other tests rely on must be able to fail.
import { EVERY_VIEW, pageTest } from '../support/browser.js';

pageTest(
  'covered() finds a blank before the first row, and after the last',
  async ({ mountAt, throws }) => {
    const view = await mountAt(0);
    const rows = view.host.querySelector('[data-index]').parentElement;
    rows.style.translate = '0 40px';
    throws(() => view.picture().covered(), Error, 'no blank before');

    rows.style.translate = '';
    await view.list.scrollToEnd();
    (await view.rest()).covered();
    rows.style.translate = '0 -40px';
    throws(() => view.picture().covered(), Error, 'no blank after');
  },
  { views: EVERY_VIEW },
);
