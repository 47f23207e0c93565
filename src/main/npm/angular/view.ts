import {
  contentChildren,
  DestroyRef,
  Directive,
  ElementRef,
  effect,
  inject,
  input,
  NgZone,
  PLATFORM_ID,
  signal,
  TemplateRef,
  untracked,
  ViewContainerRef,
  viewChild,
} from '@angular/core';
import type { Binding, Framework, Props } from '../binding/binding.js';
import type { Shown } from '../binding/contents.js';
import { PARTS } from '../binding/options.js';
import type { Scroller } from '../binding/props.js';
import { EmbeddedViews, stampOf } from './embedded-views.js';
import { ItemTemplate, PartTemplate } from './templates.js';

/** What the four components share. The component's own element is the view's host. */
@Directive({ host: { '[style.display]': '"block"' } })
export abstract class VirtualView<Handle, Options> {
  /** The options that have no input of their own. */
  readonly options = input<Options>();
  /** What scrolls: `'window'` or an ancestor. By default the component's element. */
  readonly scroller = input<Scroller>();

  private readonly handle = signal<Handle | undefined>(undefined);
  /** The view's handle, from the first change detection on. A server has none. */
  readonly view = this.handle.asReadonly();

  private readonly container = viewChild.required('rows', { read: ViewContainerRef });
  private readonly templates = contentChildren(TemplateRef);
  private readonly itemTemplates = contentChildren(ItemTemplate);
  private readonly partTemplates = contentChildren(PartTemplate);
  private readonly zone = inject(NgZone);
  private readonly updates = signal(0);

  constructor() {
    if (inject(PLATFORM_ID) !== 'browser') return;
    const host: HTMLElement = inject(ElementRef).nativeElement;
    const views = new EmbeddedViews();
    const show = (contents: Shown[]) => this.zone.run(() => untracked(() => views.show(this.container(), contents)));
    const framework = { show, showNow: show, requestUpdate: () => this.updates.update((count) => count + 1) };
    let binding: Binding | undefined;
    // It runs before the rows are checked, so a row whose item has gone is never checked again.
    effect(() => {
      this.updates();
      const parts = PARTS.map((name) => [name, stampOf(this.partTemplate(name))]);
      const props = { ...Object.fromEntries(parts), ...this.options(), ...this.props() };
      props.scroller = this.scroller();
      // With zone.js, the view's own scroll listeners and timers would each have the whole application checked.
      this.zone.runOutsideAngular(() =>
        untracked(() => {
          binding ??= this.bind(framework, props);
          binding.update(host, props);
          this.handle.set(binding.view);
        }),
      );
    });
    inject(DestroyRef).onDestroy(() => binding?.destroy());
  }

  /** @internal */
  protected abstract bind(framework: Framework, props: Props): Binding;

  /** @internal */
  protected abstract props(): Props;

  /**
   * A template with no directive counts as the row's.
   * @internal
   */
  protected itemTemplate(field?: string): TemplateRef<unknown> | undefined {
    const marked = this.itemTemplates().find((one) => one.field() === field)?.template;
    if (marked || field !== undefined) return marked;
    const taken = [...this.itemTemplates(), ...this.partTemplates()].map(
      ({ template }) => template.elementRef.nativeElement,
    );
    return this.templates().find(({ elementRef }) => !taken.includes(elementRef.nativeElement));
  }

  /** @internal */
  protected partTemplate(name: string, field?: string): TemplateRef<unknown> | undefined {
    return this.partTemplates().find((one) => one.tealistPart() === name && one.field() === field)?.template;
  }

  /**
   * A listener for the view, which tells an output and then the option of the same meaning.
   * @internal
   */
  protected listener<V>(option: string, tell: (value: V) => void) {
    return (value: V) =>
      this.zone.run(() => {
        tell(value);
        (this.options() as Props | undefined)?.[option]?.(value);
      });
  }
}
