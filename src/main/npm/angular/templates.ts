import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { Source } from '../index.js';

export interface ItemContext<T> {
  $implicit: T;
  index: number;
  /** In a tree. A root has a depth of 0. */
  depth: number;
}

/** The template of a row, of a tree's node or, with `field`, of a table's cell. */
@Directive({ selector: 'ng-template[tealistItem]' })
export class ItemTemplate<T> {
  readonly template = inject<TemplateRef<ItemContext<T>>>(TemplateRef);
  /** The items, the roots or the source. It only gives `let-item` its type. */
  readonly tealistItem = input<readonly T[] | Source<T> | null | ''>();
  readonly field = input<string>();

  static ngTemplateContextGuard<T>(_directive: ItemTemplate<T>, _context: unknown): _context is ItemContext<T> {
    return true;
  }
}

/**
 * The template of a row's own element, with its attributes, classes and listeners. What the row holds, such as a table's
 * cells, is added to that element.
 */
@Directive({ selector: 'ng-template[tealistRow]' })
export class RowTemplate<T> {
  readonly template = inject<TemplateRef<ItemContext<T>>>(TemplateRef);
  /** The items, the roots or the source. It only gives `let-item` its type. */
  readonly tealistRow = input<readonly T[] | Source<T> | null | ''>();

  static ngTemplateContextGuard<T>(_directive: RowTemplate<T>, _context: unknown): _context is ItemContext<T> {
    return true;
  }
}

/**
 * The template of another part. A group's gets the group, a detail panel's the item, and a placeholder's the index. With `field`, a header or a
 * footer is that column's.
 */
@Directive({ selector: 'ng-template[tealistPart]' })
export class PartTemplate {
  readonly template = inject<TemplateRef<unknown>>(TemplateRef);
  /** It is not required, because a bound one has no value yet when the component first looks for its parts. */
  readonly tealistPart = input<'header' | 'footer' | 'empty' | 'error' | 'detail' | 'group' | 'placeholder'>();
  readonly field = input<string>();
}
