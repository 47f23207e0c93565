// A model of how iOS scrolls, after what WebKit documents and other libraries report. No device has been tried.
// - A pull past an end gives positions beyond it, with the content moved along, and then bounces back.
// - A write reads back, but a finger or a fling goes on from where it had the position, and so undoes it.
// - There is no `scrollend`.
// - A fling ends when the scroller stops being one that the user can scroll.

/** Takes over the scroller of a view that `kit.watch` has made. */
export function scrollAsIos(view, horizontal, reversed) {
  const { scroller, host } = view;
  const isPage = scroller === document.scrollingElement;
  const [name, side, sign] = horizontal ? ['scrollLeft', 'left', reversed ? -1 : 1] : ['scrollTop', 'top', 1];
  const real = Object.getOwnPropertyDescriptor(Element.prototype, name);
  const { scrollTo } = Element.prototype;
  const model = { writes: 0, frames: [] };
  let [position, past, isBusy] = [0, 0, false];

  Object.defineProperty(scroller, name, { get: () => real.get.call(scroller) + sign * past });
  for (const { prototype } of [Element, Range]) {
    const { getBoundingClientRect } = prototype;
    prototype.getBoundingClientRect = function () {
      const [box, node] = [getBoundingClientRect.call(this), this.startContainer ?? this];
      if (node !== scroller && scroller.contains(node)) box[horizontal ? 'x' : 'y'] -= sign * past;
      return box;
    };
  }
  for (const method of ['scrollBy', 'scrollTo']) {
    scroller[method] = (options) => {
      if (isBusy) model.writes++;
      if (past === 0) Element.prototype[method].call(scroller, options);
    };
  }
  addEventListener('scrollend', (event) => event.stopImmediatePropagation(), true);

  async function moveTo(next) {
    const within = Math.max(0, Math.min(next, view.maxOffset));
    position = next;
    past = next - within;
    scrollTo.call(scroller, { [side]: sign * within, behavior: 'instant' });
    (isPage ? document : scroller).dispatchEvent(new Event('scroll', { bubbles: isPage }));
    const frame = await view.paint();
    model.frames.push(frame);
    return frame;
  }
  const touch = (type) =>
    host.dispatchEvent(Object.assign(new Event(type, { bubbles: true }), { touches: type === 'touchend' ? [] : [{}] }));
  const canScroll = () =>
    ![scroller, document.body].some(({ style }) => [style.overflowX, style.overflowY].includes('hidden'));

  return Object.assign(model, {
    press() {
      [position, isBusy] = [view.offset, true];
      touch('touchstart');
    },
    /** Gives the last frame. */
    async drag(step, times = 1) {
      for (let i = 1; i < times; i++) await moveTo(position + step);
      return moveTo(position + step);
    },
    /** Resolves when the fling and the bounce are over. */
    async lift(speed = 0) {
      // A finger that flings is moving as it lifts, however long the last frame has taken.
      if (speed !== 0) touch('touchmove');
      touch('touchend');
      for (let step = speed; Math.abs(step) >= 1 && past === 0 && canScroll(); step *= 0.93)
        await moveTo(position + Math.round(step));
      while (past !== 0) {
        const left = Math.trunc(past * 0.6);
        isBusy = left !== 0;
        await moveTo(position - past + left);
      }
      isBusy = false;
    },
  });
}

/** Has a view's `scrollBy` drag a finger, which lifts when two frames pass with no step. It pulls past no end. */
export function scrollByFinger(view) {
  const finger = scrollAsIos(view, false, false);
  let idleFrames = -1;
  function liftIfIdle() {
    if (++idleFrames < 3) return requestAnimationFrame(liftIfIdle);
    idleFrames = -1;
    finger.lift();
  }
  view.scrollBy = (distance) => {
    if (idleFrames < 0) {
      finger.press();
      requestAnimationFrame(liftIfIdle);
    }
    idleFrames = 0;
    finger.drag(Math.max(-view.offset, Math.min(distance, view.maxOffset - view.offset)));
  };
}
