// Angular's templates cannot choose their tags at run time, so the elements around the application's templates are kept
// here, by their keys.
import type { EmbeddedViewRef, ErrorHandler, TemplateRef } from '@angular/core';
import type { Props } from '../binding/binding.js';
import { looksSame, type Nodes, type Part, type Render } from '../binding/markup.js';

interface Stamp {
  template: TemplateRef<unknown>;
  context: object;
}

interface Tag {
  key?: unknown;
  /** A row's own template stands for its element. */
  type: string | TemplateRef<unknown>;
  attributes: Props;
  children: Child[];
  given?: Props;
}

type Child = string | Stamp | Tag | (Part & { key: unknown });

interface Mounted {
  source: Child;
  /** What it was made from. With another, it is made anew. */
  type: unknown;
  node?: HTMLElement | Text;
  view?: EmbeddedViewRef<unknown>;
  attributes: Props;
  children: Map<unknown, Mounted>;
}

export const nodes: Nodes = {
  element: (type, { key, ...attributes }, children, given) => ({ key, type, attributes, children, given }),
  part: (key, render, item, index) => ({ key, render, item, index }),
};

const renderers = /* @__PURE__ */ new WeakMap<TemplateRef<unknown>, Render>();

/** A row renders again when its function is another, so each template keeps one. */
export function rendererOf(template: TemplateRef<unknown> | undefined): Render | undefined {
  if (template && !renderers.has(template))
    renderers.set(template, (item, index): Stamp => ({ template, context: { $implicit: item, index, depth: index } }));
  return template && renderers.get(template);
}

/** The content of a header, a footer or a notice. */
export const stampOf = (template: TemplateRef<unknown> | undefined): Stamp | undefined =>
  template && { template, context: {} };

const isPart = (child: Child): child is Part & { key: unknown } => typeof child === 'object' && 'render' in child;
const wordsOf = (names: string | undefined) => names?.match(/\S+/g) ?? [];

/** What the component does for its content. */
interface Owner {
  embed(template: TemplateRef<unknown>, context: object): EmbeddedViewRef<unknown>;
  /** An element that the application's styles reach, as if it were in the template that has the host. */
  createStyled(tag: string): HTMLElement;
  errors: ErrorHandler;
}

export function setStyles({ style }: HTMLElement, styles: Props = {}, old: Props = {}) {
  for (const name of Object.keys({ ...old, ...styles }).filter((one) => old[one] !== styles[one])) {
    const property = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    style.setProperty(property, String(styles[name] ?? ''));
  }
}

/** A host's content. Its embedded views belong to the component, but their nodes are in these elements. */
export class HostContent {
  private mounted = new Map<unknown, Mounted>();

  constructor(
    private readonly host: HTMLElement,
    private readonly owner: Owner,
  ) {}

  show(root: unknown) {
    this.mounted = this.patchChildren(this.host, this.mounted, root ? [root as Tag] : []);
  }

  private patchChildren(parent: HTMLElement, old: Map<unknown, Mounted>, children: Child[]) {
    const keys = children.map((child, place) => (child as Tag).key ?? `at ${place}`);
    const next = new Map<unknown, Mounted>(
      keys.map((key, place) => [key, this.patch(parent, old.get(key), children[place])]),
    );
    for (const [key, mounted] of old) if (next.get(key) !== mounted) remove(mounted);
    let following: Node | null = null;
    for (const node of [...next.values()].flatMap((mounted) => mounted.node ?? []).reverse()) {
      if (node.parentNode !== parent || (following && !comesBefore(node, following)))
        parent.insertBefore(node, following);
      following = node;
    }
    return next;
  }

  private patch(parent: HTMLElement, old: Mounted | undefined, source: Child): Mounted {
    if (old && isPart(source) && isPart(old.source) && looksSame(old.source, source)) return old;
    const content: string | Stamp | Tag = isPart(source) ? (source.render(source.item, source.index) ?? '') : source;
    const type = typeof content === 'string' ? Text : 'template' in content ? content.template : content.type;
    const mounted: Mounted = old?.type === type ? old : { source, type, attributes: {}, children: new Map() };
    mounted.source = source;
    if (typeof content === 'string') {
      mounted.node ??= this.host.ownerDocument.createTextNode('');
      if (mounted.node.textContent !== content) mounted.node.textContent = content;
    } else if ('template' in content) {
      const added = mounted.view ? [] : this.embed(mounted, content.template, content.context).rootNodes;
      for (const node of added) parent.appendChild(node);
      this.check(mounted, content.context);
    } else {
      this.patchElement(mounted, content);
    }
    return mounted;
  }

  private patchElement(mounted: Mounted, { type, attributes, children, given }: Tag) {
    if (typeof type !== 'string') {
      mounted.node ??= this.embed(mounted, type, given?.context).rootNodes.find((node) => node instanceof HTMLElement);
      if (!mounted.node) throw new TypeError('tealist: a tealistRow template must be one element');
      this.check(mounted, given?.context);
    } else if (!mounted.node) {
      mounted.node = given ? this.owner.createStyled(type) : this.host.ownerDocument.createElement(type);
    }
    const element = mounted.node as HTMLElement;
    const old = mounted.attributes;
    for (const name of Object.keys({ ...old, ...attributes }).filter((one) => old[one] !== attributes[one])) {
      if (name === 'className') {
        element.classList.remove(...wordsOf(old[name]));
        element.classList.add(...wordsOf(attributes[name]));
      } else if (name === 'style') {
        setStyles(element, attributes[name], old[name]);
      } else if (attributes[name] == null || (name === 'checked' && !attributes[name])) {
        element.removeAttribute(name);
      } else if (name !== 'role' || !mounted.view || !element.hasAttribute(name)) {
        element.setAttribute(name, attributes[name]);
      }
    }
    mounted.attributes = attributes;
    mounted.children = this.patchChildren(element, mounted.children, children);
  }

  private embed(mounted: Mounted, template: TemplateRef<unknown>, context: object) {
    mounted.view = this.owner.embed(template, { ...context });
    return mounted.view;
  }

  /** An error in one row leaves the others. */
  private check({ view }: Mounted, context: object) {
    Object.assign(view?.context as object, context);
    try {
      view?.detectChanges();
    } catch (error) {
      this.owner.errors.handleError(error);
    }
  }
}

function remove(mounted: Mounted) {
  mounted.node?.remove();
  destroyViews(mounted);
}

/** Destroying a view takes its nodes out. They go back, for a row that fades out, and for the view to read what was entered. */
function destroyViews({ node, view, children }: Mounted) {
  const content = Array.from(node?.childNodes ?? []);
  for (const child of children.values()) destroyViews(child);
  view?.destroy();
  if (node && node.childNodes.length < content.length) for (const child of content) node.appendChild(child);
}

const comesBefore = (a: Node, b: Node) => Boolean(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
