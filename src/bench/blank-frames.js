// Counts blank frames on the screen itself. The compositor scrolls ahead of a slow main thread, so the DOM cannot tell.

/** Whatever shows through the rows is magenta. */
const STYLE =
  '#host * { background: none !important } #host, #host .scroller { background: #f0f !important } #host .row { background: #fff !important }';
const WHEEL = { x: 300, y: 300, yDistance: -12_000, speed: 4000, gestureSourceType: 'mouse' };

/** Runs in the page. A frame is blank if more than 10 px of its height are. */
async function countBlank(frames) {
  const context = new OffscreenCanvas(1, 600).getContext('2d', { willReadFrequently: true });
  let blank = 0;
  for (const data of frames) {
    const image = await createImageBitmap(await (await fetch(`data:image/jpeg;base64,${data}`)).blob());
    context.drawImage(image, image.width * 0.65, 0, 1, image.height, 0, 0, 1, 600);
    const pixels = context.getImageData(0, 0, 1, 600).data;
    if (pixels.filter((green, i) => i % 4 === 1 && pixels[i - 1] - green > 150).length > 10) blank++;
  }
  return blank;
}

/** The percentage of frames with blank space, while a wheel turns under a fourfold CPU slowdown. */
export async function blankShare(page, session) {
  await page.addStyleTag({ content: STYLE });
  await page.evaluate(() => bench.mount().then(() => bench.settle({})));
  const frames = [];
  session.on('Page.screencastFrame', ({ data, sessionId }) => {
    frames.push(data);
    session.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
  });
  await session.send('Page.startScreencast', { format: 'jpeg', maxWidth: 200, maxHeight: 150 });
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await session.send('Input.synthesizeScrollGesture', WHEEL);
  await session.send('Page.stopScreencast');
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  if (!(await page.$eval('.scroller', (scroller) => scroller.scrollTop > 6000)))
    throw new Error('the wheel did not scroll');
  return (100 * (await page.evaluate(countBlank, frames))) / frames.length;
}
