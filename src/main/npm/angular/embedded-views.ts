import type { EmbeddedViewRef, TemplateRef, ViewContainerRef } from '@angular/core';
import { looksSame, type Render, type Shown } from '../binding/contents.js';

interface Stamp {
  template: TemplateRef<unknown>;
  context: object;
}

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

/** One embedded view for each content. It belongs to the component's container, but its nodes are in the view's element. */
export class EmbeddedViews {
  private views = new Map<string, { shown: Shown; template: unknown; view: EmbeddedViewRef<unknown> }>();

  show(container: ViewContainerRef, contents: Shown[]) {
    const ids = new Set(contents.map(({ id }) => id));
    for (const id of this.views.keys()) if (!ids.has(id)) this.remove(id);
    for (const shown of contents) {
      const old = this.views.get(shown.id);
      if (old && looksSame(old.shown, shown)) continue;
      const stamp: Stamp | undefined = shown.render(shown.item, shown.index);
      if (old?.template !== stamp?.template) this.remove(shown.id);
      if (!stamp) continue;
      const view = this.views.get(shown.id)?.view ?? this.create(container, stamp, shown.element);
      Object.assign(view.context as object, stamp.context);
      this.views.set(shown.id, { shown, template: stamp.template, view });
      view.detectChanges();
    }
  }

  private create(container: ViewContainerRef, { template, context }: Stamp, element: HTMLElement) {
    const view = container.createEmbeddedView(template, { ...context });
    element.append(...view.rootNodes);
    return view;
  }

  private remove(id: string) {
    this.views.get(id)?.view.destroy();
    this.views.delete(id);
  }
}
