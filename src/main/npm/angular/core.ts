// The components with only the plugins that their `plugins` input names.
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { createComponentGrid, createComponentList, createComponentTable } from '../all.js';
import { Binding, type Framework, type Props } from '../binding/binding.js';
import { GRID } from '../binding/grid.js';
import { LIST } from '../binding/list.js';
import { TABLE } from '../binding/table.js';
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
  protected bind(framework: Framework, props: Props, isServerRendered: boolean) {
    return new Binding(createComponentList, LIST, framework, props, isServerRendered);
  }

  /** @internal */
  protected override hasEveryPlugin() {
    return false;
  }
}

@Component({
  selector: 'tealist-grid',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualGrid<T = number> extends GridBase<T> {
  /** @internal */
  protected bind(framework: Framework, props: Props, isServerRendered: boolean) {
    return new Binding(createComponentGrid, GRID, framework, props, isServerRendered);
  }

  /** @internal */
  protected override hasEveryPlugin() {
    return false;
  }
}

@Component({
  selector: 'tealist-table',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualTable<T> extends TableBase<T> {
  /** @internal */
  protected bind(framework: Framework, props: Props, isServerRendered: boolean) {
    return new Binding(createComponentTable, TABLE, framework, props, isServerRendered);
  }

  /** @internal */
  protected override hasEveryPlugin() {
    return false;
  }
}
