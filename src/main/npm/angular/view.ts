import {
  ApplicationRef,
  afterEveryRender,
  ChangeDetectorRef,
  contentChild,
  contentChildren,
  DestroyRef,
  Directive,
  ElementRef,
  ErrorHandler,
  effect,
  inject,
  input,
  NgZone,
  PLATFORM_ID,
  Renderer2,
  signal,
  TemplateRef,
  untracked,
  ViewContainerRef,
  viewChild,
} from '@angular/core';
import { type Bind, type Binding, destroyOnceRemoved, type Framework, type Props } from '../binding/binding.js';
import { nothing } from '../binding/options.js';
import type { Scroller } from '../binding/props.js';
import { HostContent, nodes, rendererOf, stampOf } from './dom.js';
import { findServerRows, replaceServerRows, styleServerHost, unstyleServerHost } from './server-rows.js';
import { ItemTemplate, PartTemplate, RowTemplate } from './templates.js';

const rowContext = (item: unknown, index: number) => ({ context: { $implicit: item, index } });

/** What the four components share. The component's own element is the view's host. */
@Directive({
  host: {
    '[attr.role]': 'hostAttribute("role")',
    '[attr.aria-label]': 'hostAttribute("aria-label")',
    '[attr.aria-labelledby]': 'hostAttribute("aria-labelledby")',
    '[attr.aria-describedby]': 'hostAttribute("aria-describedby")',
  },
})
export abstract class VirtualView<Handle, Options> {
  /** The options that have no input of their own. */
  readonly options = input<Options>();
  /** What scrolls: `'window'` or an ancestor. By default the component's element. */
  readonly scroller = input<Scroller>();
  /** When it changes, the view opens anew at the options' `initial`, or else at the start. */
  readonly resetKey = input<unknown>();

  // These go to the element that has the view's role. A list or a grid that is given a role has it on the host.
  readonly role = input<string | null>();
  readonly ariaLabel = input<string | null | undefined>(undefined, { alias: 'aria-label' });
  readonly ariaLabelledBy = input<string | null | undefined>(undefined, { alias: 'aria-labelledby' });
  readonly ariaDescribedBy = input<string | null | undefined>(undefined, { alias: 'aria-describedby' });

  private readonly handle = signal<Handle | undefined>(undefined);
  /** The view's handle, from the first change detection on. A server has none. */
  readonly view = this.handle.asReadonly();

  private readonly isServer = inject(PLATFORM_ID) !== 'browser';
  private readonly container = viewChild.required('rows', { read: ViewContainerRef });
  private readonly templates = contentChildren(TemplateRef);
  private readonly containers = contentChildren(TemplateRef, { read: ViewContainerRef });
  private readonly itemTemplates = contentChildren(ItemTemplate);
  private readonly partTemplates = contentChildren(PartTemplate);
  private readonly rowTemplate = contentChild(RowTemplate);
  private readonly host: HTMLElement = inject(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private readonly detector = inject(ChangeDetectorRef);
  private readonly updates = signal(0);
  private readonly hasOwnNodes = new WeakMap<TemplateRef<unknown>, boolean>();

  constructor() {
    const { host, isServer } = this;
    const content = this.createContent();
    let serverRows = isServer ? null : findServerRows(host);
    let binding: Binding | undefined;
    const show = (props: Props) => {
      const scene = (binding as Binding).sceneFor(props);
      this.zone.run(() => untracked(() => content.show(binding?.render(scene, props))));
      if (!scene.isServerRendered) unstyleServerHost(host);
      binding?.commit(host, scene);
    };
    const framework: Framework = {
      nodes,
      renderNow: () => binding && show(binding.props),
      rowsRequested: () => this.rowsRequested(),
      requestUpdate: () => this.updates.update((count) => count + 1),
      listening: this.listening,
    };
    // With zone.js, the view's own scroll listeners and timers would each have the whole application checked.
    const outsideAngular = (action: () => void) => this.zone.runOutsideAngular(() => untracked(action));
    // It runs before the rows are checked, so a row whose item has gone is never checked again.
    effect(() => {
      this.updates();
      const props = this.allProps();
      outsideAngular(() => {
        // A server has no view to keep in step, so each of its renders is a first one.
        if (isServer || !binding) binding = this.bind(framework, props, isServer || Boolean(serverRows));
        show(props);
        if (isServer)
          return styleServerHost(host, { display: 'block', ...binding.hostProps(binding.sceneFor(props), props)[1] });
        if (serverRows) binding.editedEarly = replaceServerRows(serverRows);
        serverRows = null;
        binding.update(props);
        this.handle.set(binding.view);
      });
    });
    if (isServer) return;
    afterEveryRender({ earlyRead: () => outsideAngular(() => binding?.place()) });
    inject(DestroyRef).onDestroy(() =>
      outsideAngular(() => binding && destroyOnceRemoved(binding, host, () => content.show(null))),
    );
  }

  /** @internal */
  protected abstract readonly bind: Bind;

  /** @internal */
  protected abstract props(): Props;

  /**
   * The view has laid its rows out, whether they are others or not.
   * @internal
   */
  protected rowsRequested() {}

  /** @internal */
  protected hostHasRole() {
    return false;
  }

  protected hostAttribute(name: string) {
    const options: Props = this.options() ?? {};
    if (this.hostHasRole()) return this.names()[name] ?? options[name === 'aria-label' ? 'label' : name];
    return name === 'aria-label' ? options.label : null;
  }

  /**
   * A template with no directive counts as the row's.
   * @internal
   */
  protected itemTemplate(field?: string): TemplateRef<unknown> | undefined {
    const marked = this.itemTemplates().find((one) => one.field() === field)?.template;
    if (marked || field !== undefined) return marked;
    const taken = [...this.itemTemplates(), ...this.partTemplates(), this.rowTemplate()].map(
      (one) => one?.template.elementRef.nativeElement,
    );
    // The blocks of `@if` and `@for` are templates too. Those of a row are in the host, and the others have views in their
    // containers, or else no nodes of their own.
    const containers = this.containers();
    const plain = this.templates().filter(
      ({ elementRef: { nativeElement: anchor } }, i) =>
        !taken.includes(anchor) && !this.host.contains(anchor) && containers[i].length === 0,
    );
    return plain.length < 2 ? plain[0] : (untracked(() => plain.find((one) => this.makesNodes(one))) ?? plain.at(-1));
  }

  /** @internal */
  protected partTemplate(name: string, field?: string): TemplateRef<unknown> | undefined {
    return this.partTemplates().find((one) => one.tealistPart() === name && one.field() === field)?.template;
  }

  /**
   * The fields that cells and titles have templates for.
   * @internal
   */
  protected templateFields() {
    return [...this.itemTemplates(), ...this.partTemplates()].flatMap((one) => one.field() ?? []);
  }

  /**
   * What fills a row. With the row's own template and no other, nothing is added to that.
   * @internal
   */
  protected contentRenderer() {
    return rendererOf(this.itemTemplate()) ?? (this.rowTemplate() && nothing);
  }

  /**
   * A listener for the view, which tells an output and then the option of the same meaning.
   * @internal
   */
  protected listener<V>(option: string, tell: (value: V) => void) {
    return (value: V) =>
      this.zone.run(() => {
        tell(value);
        const own = (this.options() as Props | undefined)?.[option];
        if (own) this.listening(own)(value);
      });
  }

  /** As after a listener in a template, what the application's function changes is then shown. */
  private listening =
    (listener: Props[string]) =>
    (...args: unknown[]) =>
      this.zone.run(() => {
        this.detector.markForCheck();
        return listener(...args);
      });

  private createContent() {
    const application = inject(ApplicationRef);
    const parentRenderer = inject(Renderer2, { skipSelf: true, optional: true });
    return new HostContent(this.host, {
      errors: inject(ErrorHandler),
      embed: (template, context) => {
        if (!this.isServer) return this.container().createEmbeddedView(template, context);
        // Hydration would look for a container's views in the container.
        const view = template.createEmbeddedView(context);
        application.attachView(view);
        return view;
      },
      // A parent that is a component has a renderer of its own, so a template's is surer.
      createStyled: (tag) =>
        (this.containers()[0]?.injector.get(Renderer2) ?? parentRenderer ?? this.host.ownerDocument).createElement(tag),
    });
  }

  private names(): Props {
    return {
      role: this.role(),
      'aria-label': this.ariaLabel(),
      'aria-labelledby': this.ariaLabelledBy(),
      'aria-describedby': this.ariaDescribedBy(),
    };
  }

  private allProps(): Props {
    const parts = ['header', 'footer', 'empty', 'error'].map((name) => [name, stampOf(this.partTemplate(name))]);
    const names = Object.entries(this.names()).filter(([, value]) => value != null);
    const options = Object.entries(this.options() ?? {}).map(([name, value]) => [
      name,
      typeof value === 'function' && /^on[A-Z]/.test(name) ? this.listening(value) : value,
    ]);
    const Row = this.rowTemplate()?.template;
    return {
      ...Object.fromEntries(parts),
      ...Object.fromEntries(options),
      ...Object.fromEntries(names),
      ...(Row && { components: { Row }, rowProps: rowContext }),
      ...this.props(),
      scroller: this.scroller(),
      resetKey: this.resetKey(),
    };
  }

  private makesNodes(template: TemplateRef<unknown>) {
    if (!this.hasOwnNodes.has(template)) {
      const view = template.createEmbeddedView({});
      this.hasOwnNodes.set(
        template,
        view.rootNodes.some((node) => !(node instanceof Comment)),
      );
      view.destroy();
    }
    return this.hasOwnNodes.get(template);
  }
}
