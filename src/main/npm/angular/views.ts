import { ChangeDetectionStrategy, Component, Directive, input, output } from '@angular/core';
import { Binding, type Framework, type Props } from '../binding/binding.js';
import type { ItemKey, ItemsProps, Replaced } from '../binding/props.js';
import {
  type Column,
  createGrid,
  createList,
  createTable,
  type Edge,
  type Grid,
  type GridOptions,
  type IndexRange,
  type List,
  type ListOptions,
  type LoadOptions,
  type Source,
  type Table,
  type TableOptions,
} from '../index.js';
import { rendererOf } from './embedded-views.js';
import { VirtualView } from './view.js';

type OtherOptions<T, Options> = Omit<Options, Replaced | 'items' | 'count' | 'source'> & Pick<ItemsProps<T>, 'groups'>;
type LoadEvent = Parameters<NonNullable<LoadOptions<unknown>['onLoadStatus']>>[0];

export type VirtualColumn<T> = Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'>;

/** What a list, a grid and a table share. The data is one of `items`, `count` and `source`. */
@Directive()
export abstract class ItemsView<T, Handle, Options> extends VirtualView<Handle, Options> {
  /** Null, as from the `async` pipe, counts as none. */
  readonly items = input<readonly T[] | null>();
  readonly count = input<number>();
  readonly source = input<Source<T>>();
  /** The option `key`. A row's state belongs to it. */
  readonly itemKey = input<ItemKey<NoInfer<T>>>();
  readonly addOns = input<ItemsProps<T>['addOns']>();

  readonly rangeChange = output<{ visible: IndexRange; rendered: IndexRange }>();
  readonly edgeReached = output<Edge>();
  readonly atEndChange = output<boolean>();
  readonly loadStatus = output<LoadEvent>();

  /** @internal */
  protected props(): Props {
    return {
      items: this.items() === null ? [] : this.items(),
      count: this.count(),
      source: this.source(),
      itemKey: this.itemKey(),
      addOns: this.addOns(),
      renderGroup: rendererOf(this.partTemplate('group')),
      renderPlaceholder: rendererOf(this.partTemplate('placeholder')),
      onRangeChange: this.listener('onRangeChange', this.rangeChange.emit.bind(this.rangeChange)),
      onEdgeReached: this.listener('onEdgeReached', this.edgeReached.emit.bind(this.edgeReached)),
      onAtEndChange: this.listener('onAtEndChange', this.atEndChange.emit.bind(this.atEndChange)),
      onLoadStatus: this.listener('onLoadStatus', this.loadStatus.emit.bind(this.loadStatus)),
    };
  }
}

@Component({
  selector: 'tealist-list',
  template: '<ng-container #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualList<T = number> extends ItemsView<T, List<T>, OtherOptions<T, ListOptions<T>>> {
  /** @internal */
  protected bind(framework: Framework, props: Props) {
    return new Binding(createList, framework, props);
  }

  /** @internal */
  protected override props() {
    return { ...super.props(), renderItem: rendererOf(this.itemTemplate()) };
  }
}

@Component({
  selector: 'tealist-grid',
  template: '<ng-container #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualGrid<T = number> extends ItemsView<
  T,
  Grid<T>,
  Omit<OtherOptions<T, GridOptions<T>>, 'columns' | 'minColumnWidth'>
> {
  /** Give this or `minColumnWidth`. */
  readonly columns = input<GridOptions<T>['columns']>();
  readonly minColumnWidth = input<number>();

  /** @internal */
  protected bind(framework: Framework, props: Props) {
    return new Binding(createGrid, framework, props);
  }

  /** @internal */
  protected override props() {
    return {
      ...super.props(),
      columns: this.columns(),
      minColumnWidth: this.minColumnWidth(),
      renderItem: rendererOf(this.itemTemplate()),
    };
  }
}

@Component({
  selector: 'tealist-table',
  template: '<ng-container #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualTable<T> extends ItemsView<T, Table<T>, Omit<OtherOptions<T, TableOptions<T>>, 'columns'>> {
  readonly columns = input.required<readonly VirtualColumn<NoInfer<T>>[]>();

  /** @internal */
  protected bind(framework: Framework, props: Props) {
    return new Binding(createTable, framework, props);
  }

  /** @internal */
  protected override props() {
    const columns = this.columns().map((column) => ({
      ...column,
      renderCell: rendererOf(this.itemTemplate(column.field)),
      renderHeader: rendererOf(this.partTemplate('header', column.field)),
      renderFooter: rendererOf(this.partTemplate('footer', column.field)),
    }));
    return { ...super.props(), columns };
  }
}
