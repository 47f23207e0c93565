import { Directive, input, model, output } from '@angular/core';
import { nameOfPlugin } from '../all.js';
import type { AddOnProp } from '../binding/add-ons.js';
import type { Props } from '../binding/binding.js';
import type { ItemKey, ItemsProps, Replaced, Selecting } from '../binding/props.js';
import type { Edge, IndexRange, LoadOptions, Plugin, RowSelection, SelectionValue, Source } from '../index.js';
import { rendererOf } from './dom.js';
import { bound, UNBOUND } from './models.js';
import { VirtualView } from './view.js';

export type OtherOptions<T, Options> = Omit<Options, Replaced | 'items' | 'count' | 'source'> &
  Pick<ItemsProps<T>, 'groups' | 'serverCount'>;
type LoadEvent = Parameters<NonNullable<LoadOptions<unknown>['onLoadStatus']>>[0];

/** What a list, a grid and a table share. The data is one of `items`, `count` and `source`. */
@Directive()
export abstract class ItemsView<T, Handle, Options> extends VirtualView<Selecting<Handle>, Options> {
  /** Null, as from the `async` pipe, counts as none. */
  readonly items = input<readonly T[] | null>();
  readonly count = input<number>();
  readonly source = input<Source<T>>();
  /** The option `key`. A row's state belongs to it. */
  readonly itemKey = input<ItemKey<NoInfer<T>>>();
  readonly addOns = input<ItemsProps<T>['addOns']>();
  /** For the components of `tealist/angular/core`. The others have every plugin. */
  readonly plugins = input<readonly Plugin[]>();
  /** The selection's value. It needs `withSelection` among the add-ons. */
  readonly selected = model<SelectionValue>(UNBOUND);

  readonly rangeChange = output<{ visible: IndexRange; rendered: IndexRange }>();
  readonly edgeReached = output<Edge>();
  readonly atEndChange = output<boolean>();
  readonly loadStatus = output<LoadEvent>();

  /** @internal */
  protected readonly hasEveryPlugin: boolean = true;

  /** @internal */
  protected props(): Props {
    const plugins: readonly Plugin[] | undefined = this.plugins() ?? (this.options() as Props | undefined)?.plugins;
    const loads = this.hasEveryPlugin || plugins?.some((plugin) => nameOfPlugin(plugin) === 'loading');
    return {
      items: this.items() === null ? [] : this.items(),
      count: this.count(),
      source: this.source(),
      itemKey: this.itemKey(),
      plugins,
      addOns: this.addOnsWithModel(),
      renderGroup: rendererOf(this.partTemplate('group')),
      renderPlaceholder: rendererOf(this.partTemplate('placeholder')),
      onRangeChange: this.listener('onRangeChange', this.rangeChange.emit.bind(this.rangeChange)),
      onAtEndChange: this.listener('onAtEndChange', this.atEndChange.emit.bind(this.atEndChange)),
      ...(loads && {
        onEdgeReached: this.listener('onEdgeReached', this.edgeReached.emit.bind(this.edgeReached)),
        onLoadStatus: this.listener('onLoadStatus', this.loadStatus.emit.bind(this.loadStatus)),
      }),
    };
  }

  private addOnsWithModel() {
    const addOns = (this.addOns() ?? []) as unknown as (AddOnProp | undefined)[];
    const selected = bound(this.selected());
    if (selected && ('except' in selected || selected.length > 0) && !addOns.some((addOn) => addOn?.selects))
      throw new TypeError('tealist: selected needs withSelection() among the addOns');
    return addOns.map((addOn) => {
      if (!addOn?.selects || addOn.options.selected) return addOn;
      const onChange = (selection: RowSelection) => {
        // The keys of more rows cannot be listed.
        if (selection.count <= 2 ** 24 || this.source()) this.selected.set(selection.value);
        addOn.options.onChange?.(selection);
      };
      return { ...addOn, options: { ...addOn.options, selected, onChange } };
    });
  }
}
