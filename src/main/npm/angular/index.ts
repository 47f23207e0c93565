import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bindGrid } from '../binding/full/grid.js';
import { bindList } from '../binding/full/list.js';
import { bindTable } from '../binding/full/table.js';
import { GridBase, ListBase, TableBase } from './bases.js';

export * from './shared.js';

@Component({
  selector: 'tealist-list',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualList<T = number> extends ListBase<T> {
  /** @internal */
  protected readonly bind = bindList;
}

@Component({
  selector: 'tealist-grid',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualGrid<T = number> extends GridBase<T> {
  /** @internal */
  protected readonly bind = bindGrid;
}

@Component({
  selector: 'tealist-table',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualTable<T> extends TableBase<T> {
  /** @internal */
  protected readonly bind = bindTable;
}
