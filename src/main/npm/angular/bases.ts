// The list, the grid and the table, but for the function that makes their view, which differs between the entry points.
import { Directive, input, model, untracked } from '@angular/core';

import { givesRoles } from '../binding/list.js';
import { isAlike, nothing } from '../binding/options.js';
import type { DetailProps } from '../binding/props.js';
import type { Column, Grid, GridOptions, List, ListOptions, Sort, Table, TableOptions } from '../index.js';
import { rendererOf } from './dom.js';
import { ItemsView, type OtherOptions } from './items-view.js';

export type VirtualColumn<T> = Omit<Column<T>, 'render' | 'create' | 'renderHeader' | 'renderFooter'>;

@Directive()
export abstract class ListBase<T> extends ItemsView<T, List<T>, OtherOptions<T, ListOptions<T>>> {
  /** @internal */
  protected override hostHasRole() {
    return givesRoles({ ...this.options(), role: this.role() ?? this.options()?.role });
  }

  /** @internal */
  protected override props() {
    return { ...super.props(), renderItem: this.contentRenderer() };
  }
}

@Directive()
export abstract class GridBase<T> extends ItemsView<
  T,
  Grid<T>,
  Omit<OtherOptions<T, GridOptions<T>>, 'columns' | 'minColumnWidth'>
> {
  /** Give this or `minColumnWidth`. */
  readonly columns = input<GridOptions<T>['columns']>();
  readonly minColumnWidth = input<number>();

  /** @internal */
  protected override hostHasRole() {
    return givesRoles({ ...this.options(), role: this.role() ?? this.options()?.role });
  }

  /** @internal */
  protected override props() {
    return {
      ...super.props(),
      columns: this.columns(),
      minColumnWidth: this.minColumnWidth(),
      renderItem: this.contentRenderer(),
    };
  }
}

@Directive()
export abstract class TableBase<T> extends ItemsView<
  T,
  Table<T>,
  Omit<OtherOptions<T, TableOptions<T>>, 'columns'> & DetailProps<T>
> {
  readonly columns = input.required<readonly VirtualColumn<NoInfer<T>>[]>();
  /** The table sorts its own items, unless the options have `onSort`. It leaves a `count` or a `source` to you. */
  readonly sort = model<readonly Sort[] | undefined>();

  private readonly warned = new Set<string>();

  /** @internal */
  protected override props() {
    const columns = this.columns().map((column) => ({
      ...column,
      renderCell: rendererOf(this.itemTemplate(column.field)),
      renderHeader: rendererOf(this.partTemplate('header', column.field)),
      renderFooter: rendererOf(this.partTemplate('footer', column.field)),
    }));
    this.warnOfUnknownFields();
    const sort = this.sort();
    const isLeftToCaller = sort && (this.count() ?? this.source()) !== undefined;
    return {
      ...super.props(),
      columns,
      renderDetail: rendererOf(this.partTemplate('detail')),
      ...(sort && { sort }),
      ...(isLeftToCaller && { onSort: this.listener('onSort', nothing) }),
    };
  }

  /** @internal */
  protected override rowsRequested() {
    const [sort, told] = [this.view()?.sort, untracked(this.sort)];
    if (
      told &&
      sort &&
      !isAlike(
        sort,
        told.map(({ field, direction = 'asc' }) => ({ field, direction })),
      )
    )
      this.sort.set(sort);
  }

  private warnOfUnknownFields() {
    const fields: string[] = this.columns().map(({ field }) => field);
    for (const field of this.templateFields()) {
      if (fields.length === 0 || fields.includes(field) || this.warned.has(field)) continue;
      this.warned.add(field);
      console.warn(`tealist: a template has the field "${field}", and the columns have ${fields.join(', ')}`);
    }
  }
}
