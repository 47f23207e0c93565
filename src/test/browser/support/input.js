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
