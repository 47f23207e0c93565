// Tells the props that belong to the DOM from the view's options. Anything else counts as an option, so that a misspelt
// one still warns.

const VIEW_LISTENERS =
  /^on(Scroll(End)?|Resize|RangeChange|AtEndChange|LoadStatus|EdgeReached|Sort|ColumnResize|Expand(edChange)?|Check|Activate|Move)$/;
const ATTRIBUTES =
  /^(data-.+|aria-.+|on[A-Z].*|id|class(Name)?|style|role|title|lang|dir|hidden|inert|tab[Ii]ndex|access[Kk]ey|auto[Ff]ocus|auto[Cc]apitalize|auto[Cc]orrect|content[Ee]ditable|draggable|enter[Kk]ey[Hh]int|input[Mm]ode|is|nonce|part|exportparts|popover|slot|spell[Cc]heck|translate|item(Prop|Scope|Type|ID|Ref|prop|scope|type|id|ref)|suppressHydrationWarning)$/;

/** These say what the view is, and so go to the element that has its role. */
export const ROLE_PROPS = ['role', 'aria-label', 'aria-labelledby', 'aria-describedby', 'aria-roledescription'];

/** @param {string} name */
export const isDomProp = (name) => ATTRIBUTES.test(name) && !VIEW_LISTENERS.test(name);

/** @param {Record<string, any>} props */
export const hostProps = (props) =>
  Object.fromEntries(
    Object.entries(props).filter(
      // A tree's `onSelect` is its own, and not the DOM's event.
      ([name]) => isDomProp(name) && !ROLE_PROPS.includes(name) && !(name === 'onSelect' && props.roots),
    ),
  );

/** Writes the role's props to the view's own element, and gives back what the view had there when one is taken away. */
export class RoleAttributes {
  /** @type {Element | null} */
  #element = null;
  /** @type {Map<string, string | null>} */
  #replaced = new Map();

  /**
   * @param {HTMLElement} host
   * @param {Record<string, any>} props
   */
  apply(host, props) {
    if (this.#replaced.size === 0 && ROLE_PROPS.every((name) => props[name] == null)) return;
    const element = host.querySelector('[data-tealist]:not([data-tealist=served], [data-tealist=served] *)');
    if (element !== this.#element) this.#replaced.clear();
    this.#element = element;
    for (const name of element ? ROLE_PROPS : []) {
      const now = element?.getAttribute(name) ?? null;
      if (props[name] != null && !this.#replaced.has(name)) this.#replaced.set(name, now);
      const wanted = props[name] ?? (this.#replaced.has(name) ? this.#replaced.get(name) : now);
      if (props[name] == null) this.#replaced.delete(name);
      if (wanted === null) element?.removeAttribute(name);
      else if (wanted !== now) element?.setAttribute(name, wanted);
    }
  }
}
