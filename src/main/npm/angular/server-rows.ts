// Angular hydrates only the elements that its templates make. So a server's rows stay out of that, and new ones replace them.
import { copyField, differsFromDefault } from '../all.js';
import { fieldsOf, type Props } from '../binding/binding.js';
import { setStyles } from './dom.js';

const MARK = 'data-server-style';

/** Lets the host scroll by itself until the view opens. The page's own inline styles win. */
export function styleServerHost(host: HTMLElement, wanted: Props) {
  unstyleServerHost(host);
  const styles = Object.fromEntries(Object.entries(wanted).filter(([name]) => !(host.style as Props)[name]));
  setStyles(host, styles);
  host.setAttribute(MARK, JSON.stringify(styles));
}

const serverStylesOf = (host: HTMLElement): Props => JSON.parse(host.getAttribute(MARK) ?? '{}');

/** Null unless a server has rendered the host. Hydration may have written the host's own `style` over the server's. */
export function findServerRows(host: HTMLElement) {
  setStyles(host, serverStylesOf(host));
  return host.querySelector(':scope>[data-tealist-root]');
}

export function unstyleServerHost(host: HTMLElement) {
  setStyles(host, {}, serverStylesOf(host));
  host.removeAttribute(MARK);
}

/** Takes the server's content out of the host, which has the same content anew. Returns the new fields that have taken on the user's entries. */
export function replaceServerRows(old: Element) {
  const after = fieldsOf(old.nextElementSibling as Element);
  const focused = old.querySelector(':focus');
  old.remove();
  return fieldsOf(old).flatMap((before, place) => {
    const field = after[place];
    if (field?.type !== before.type) return [];
    if (before === focused) field.focus({ preventScroll: true });
    if (!differsFromDefault(before)) return [];
    copyField(before, field);
    field.dispatchEvent(new Event('change', { bubbles: true }));
    return field;
  });
}
