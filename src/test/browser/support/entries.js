// The user of page/entries-model.js, with a real pointer and keyboard.
import { engineName } from './engines.js';
import { holding } from './input.js';

const STEPS = 14;

/** Only Chromium's driver has an input method. */
async function compose(page, between) {
  const tools = await page.createCDPSession();
  const show = (text) => tools.send('Input.imeSetComposition', { text, selectionStart: 2, selectionEnd: 2 });
  await show('ni');
  const goesOn = await between();
  if (goesOn) await tools.send('Input.insertText', { text: '你' });
  await tools.detach();
  return goesOn ? '你' : 'ni';
}

const ACTIVITIES = {
  async type({ page, call, click, id, change }) {
    await click('note');
    await page.keyboard.press('End');
    await page.keyboard.type('a');
    await call('typed', id, 'a');
    await change(id);
    if (!(await call('isTypingIn', id))) return;
    await page.keyboard.type('b');
    await call('typed', id, 'b');
  },
  async compose({ page, call, click, id, change }) {
    if (engineName !== 'chromium') return;
    await click('note');
    await page.keyboard.press('End');
    await call('typed', id, '');
    await call('typed', id, await compose(page, () => change(id).then(() => call('isTypingIn', id))));
  },
  async tick({ call, click, id }) {
    await click('done');
    await call('ticked', id);
  },
  async toggle({ call, click, id }) {
    await click('name', 'Control');
    await call('toggled', id);
  },
  /** The rows may only be standing in for the server's answer. */
  async toggleWhileLoading({ call, click }) {
    await call('change');
    const id = await call('someId');
    if (id === null) return;
    await click('name', 'Control', id);
    await call('toggled', id);
  },
  async range({ call, click, id }) {
    if (!(await call('hasPivot'))) return;
    await click('name', 'Control+Shift');
    await call('rangeAdded', id);
  },
  async all(step) {
    await ACTIVITIES.toggle(step);
    await holding(step.page, ['Control'], () => step.page.keyboard.press('a'));
    await step.call('allAdded');
  },
  change: ({ change }) => change(),
  scroll: ({ call }) => call('scroll'),
};
const NAMES = [...Object.keys(ACTIVITIES), 'type', 'tick', 'change', 'change', 'scroll', 'scroll'];

/** `owner` names one of page/desks.js, whose framework must be in the page. */
export async function runEntriesModel(page, owner, seed) {
  await page.evaluate(
    async (...args) => {
      globalThis.model = new (await import('/src/test/browser/page/entries-model.js')).EntriesModel();
      await model.start(kit, ...args);
    },
    owner,
    seed,
  );
  const call = (name, ...values) =>
    page.evaluate(`model.${name}(${values.map((one) => JSON.stringify(one) ?? 'undefined')})`);
  const done = [];
  async function change(keptId) {
    done.push(await call('change', keptId));
    await call('settle');
  }
  for (let step = 0; step < STEPS; step++) {
    const [name, id] = [NAMES[await call('random', NAMES.length)], await call('someId')];
    async function click(part, keys, target = id) {
      const place = await call('pointAt', target, part);
      await holding(page, keys?.split('+') ?? [], () => page.mouse.click(...place));
    }
    try {
      done.push(`${name} ${id}`);
      await ACTIVITIES[name]({ page, call, click, id, change });
      await call('settle');
      await call('compare');
    } catch (error) {
      const setting = await page.evaluate(() => `source ${model.isRemote}, keepRows ${model.keepRows}`);
      throw new Error(`seed ${seed}, ${setting}, after ${done.join(', ')}: ${error.message}`);
    }
  }
}
