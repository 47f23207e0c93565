// A view renders all its rows when the browser is about to print, which happens inside `print()`. React cannot render from
// inside an effect, so a `print()` that is called from one is put off until the effect is over.

/** @type {Set<() => boolean>} For each view, whether it could render now or has no need to. */
const checks = /* @__PURE__ */ new Set();
/** @type {typeof window.print | undefined} */
let browsersOwn;

function printOnceRowsCanRender() {
  const print = () => browsersOwn?.call(window);
  if ([...checks].every((check) => check())) print();
  else queueMicrotask(print);
}

/**
 * Returns the function that undoes it.
 * @param {() => boolean} isReady
 */
export function holdPrintingUntil(isReady) {
  // One that a test or another script has put there is left alone.
  if (checks.size === 0 && String(window.print).includes('[native code]')) {
    browsersOwn = window.print;
    window.print = printOnceRowsCanRender;
  }
  checks.add(isReady);
  return () => {
    checks.delete(isReady);
    if (checks.size === 0 && browsersOwn && window.print === printOnceRowsCanRender) window.print = browsersOwn;
  };
}
