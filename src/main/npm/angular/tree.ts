import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';
import type { Props } from '../binding/binding.js';
import type { ItemKey, TreeProps } from '../binding/props.js';
import { bindTree } from '../binding/tree.js';
import type { Key, Tree } from '../index.js';
import { bound, UNBOUND } from './models.js';
import { VirtualView } from './view.js';

type Inputs = 'roots' | 'itemKey' | 'text' | 'filter' | 'expanded' | 'selected' | 'checked' | 'scroller';

@Component({
  selector: 'tealist-tree',
  template: '<ng-template #rows />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VirtualTree<T> extends VirtualView<Tree<T>, Omit<TreeProps<T>, Inputs>> {
  readonly roots = input.required<readonly T[]>();
  /** Unique in the whole tree. */
  readonly itemKey = input.required<ItemKey<NoInfer<T>>>();
  /** What a row shows unless there is a template, and what type-ahead goes by. */
  readonly text = input.required<(node: NoInfer<T>) => string>();
  /** Shows the matches and their ancestors. */
  readonly filter = input<((node: NoInfer<T>) => boolean) | null>();

  readonly expanded = model(UNBOUND);
  readonly selected = model(UNBOUND);
  readonly checked = model(UNBOUND);

  /** @internal */
  protected readonly bind = bindTree;

  /** @internal */
  protected props(): Props {
    return {
      roots: this.roots(),
      itemKey: this.itemKey(),
      text: this.text(),
      filter: this.filter(),
      expanded: bound(this.expanded()),
      selected: bound(this.selected()),
      checked: bound(this.checked()),
      renderNode: this.contentRenderer(),
      onExpandedChange: this.listener('onExpandedChange', (keys: Key[]) => this.expanded.set(keys)),
      onSelect: this.listener('onSelect', (keys: Key[]) => this.selected.set(keys)),
      onCheck: this.listener('onCheck', (keys: Key[]) => this.checked.set(keys)),
    };
  }
}
