// What kind each of a component's props is. One that is neither listed nor the DOM's counts as an option of the view, so
// that a misspelt one still warns.

/** @import { Props } from './binding.js' */
/** @typedef {keyof typeof NAMES} Kind */

const NAMES = {
  /** An option that is compared by identity. */
  data: 'items source roots',
  /** An option whose latest function is always called, without the view's being told of it. */
  listener:
    'loadAfter loadBefore onScroll onScrollEnd onResize onRangeChange onAtEndChange onLoadStatus onEdgeReached onSort onColumnResize onExpand onCheck onActivate onMove announce',
  /** The binding or the framework deals with it. */
  own: 'header footer empty error resetKey detail renderDetail renderItem renderGroup renderPlaceholder renderNode rowClass rowProps components serverCount itemKey addOns getChildren filter expanded selected checked onExpandedChange',
  /** It says what the view is, and so goes to the element that has the role. */
  name: 'role aria-label aria-labelledby aria-describedby aria-roledescription',
};

const KINDS = /* @__PURE__ */ new Map(
  /* @__PURE__ */ Object.entries(NAMES).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind])),
);

const OF_THE_DOM =
  /^(data-.+|aria-.+|on.+|id|class(Name)?|style|title|lang|dir|hidden|inert|tabIndex|accessKey|auto(Focus|Capitalize|Correct)|contentEditable|draggable|enterKeyHint|inputMode|is|nonce|part|exportparts|popover|slot|spellCheck|translate|item(Prop|Scope|Type|ID|Ref)|suppressHydrationWarning)$/i;

/** @type {(name: string, props?: Props) => Kind | 'dom' | 'option'} */
export const kindOf = (name, props) =>
  // A tree's `onSelect` is its own, and not the DOM's event.
  name === 'onSelect' && props?.roots
    ? 'listener'
    : /** @type {Kind | 'dom' | 'option'} */ (KINDS.get(name) ?? (OF_THE_DOM.test(name) ? 'dom' : 'option'));

/** @type {(props: Props, ...kinds: string[]) => Props} */
export const propsOfKind = (props, ...kinds) =>
  Object.fromEntries(Object.entries(props).filter(([name]) => kinds.includes(kindOf(name, props))));
