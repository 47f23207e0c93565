import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Binding, type Framework, type Props } from '../binding/binding.js';
import { GRID } from '../binding/grid.js';
import { LIST } from '../binding/list.js';
import { withGroups } from '../binding/preview.js';
import { TABLE } from '../binding/table.js';
import { createGrid, createList, createTable } from '../index.js';
import { GridBase, ListBase, TableBase } from './bases.js';

export * from './shared.js';

@Component({
  selector: 'tealist-list',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualList<T = number> extends ListBase<T> {
  /** @internal */
  protected bind(framework: Framework, props: Props, isServerRendered: boolean) {
    return new Binding(createList, withGroups(LIST), framework, props, isServerRendered);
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
    return new Binding(createGrid, withGroups(GRID), framework, props, isServerRendered);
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
    return new Binding(createTable, withGroups(TABLE), framework, props, isServerRendered);
  }
}
