// Real input, aimed at rows by their indexes.

export async function centerOf(page, index, part = '') {
  return page.$eval(`[data-index="${index}"] ${part}`, (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left + width / 2, top + height / 2];
  });
}

/** Does the action with these keys held. */
export async function holding(page, keys, action) {
  for (const key of keys) await page.keyboard.down(key);
  await action();
  for (const key of keys) await page.keyboard.up(key);
}

export async function clickRow(page, index, ...keys) {
  const place = await centerOf(page, index);
  await holding(page, keys, () => page.mouse.click(...place));
}

/** Each is a key, or a chord such as Control+a. */
export async function press(page, ...chords) {
  for (const chord of chords) {
    const keys = chord.split('+');
    await holding(page, keys.slice(0, -1), () => page.keyboard.press(keys.at(-1)));
    await page.evaluate(() => kit.atPaint());
  }
}

/** Notes the keys and the button that are put down on this page. The result lifts those that still are. */
export function trackHeld(page) {
  const held = new Map();
  for (const device of [page.keyboard, page.mouse]) {
    const { down, up } = device;
    device.down = (...args) => {
      held.set(device === page.mouse ? device : args[0], () => device.up(...args));
      return down.apply(device, args);
    };
    device.up = (...args) => {
      held.delete(device === page.mouse ? device : args[0]);
      return up.apply(device, args);
    };
  }
  return async () => {
    for (const lift of [...held.values()]) await lift();
  };
}
