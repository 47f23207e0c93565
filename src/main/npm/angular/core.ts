// The components with only the plugins that their `plugins` input names.
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { bindGrid } from '../binding/core/grid.js';
import { bindList } from '../binding/core/list.js';
import { bindTable } from '../binding/core/table.js';
import { GridBase, ListBase, TableBase } from './bases.js';

export { animation, follow, groups, loading, state } from '../core.js';
export * from './shared.js';

@Component({
  selector: 'tealist-list',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualList<T = number> extends ListBase<T> {
  /** @internal */
  protected readonly bind = bindList;
  /** @internal */
  protected override readonly hasEveryPlugin = false;
}

@Component({
  selector: 'tealist-grid',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualGrid<T = number> extends GridBase<T> {
  /** @internal */
  protected readonly bind = bindGrid;
  /** @internal */
  protected override readonly hasEveryPlugin = false;
}

@Component({
  selector: 'tealist-table',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualTable<T> extends TableBase<T> {
  /** @internal */
  protected readonly bind = bindTable;
  /** @internal */
  protected override readonly hasEveryPlugin = false;
}
