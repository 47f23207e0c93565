// The application that angular.test.js shows. It is compiled ahead of time, with strict templates, and has no zone.js.
import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  InjectionToken,
  inject,
  input,
  signal,
  viewChild,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import type { Key } from 'tealist';
import {
  ItemTemplate,
  PartTemplate,
  VirtualGrid,
  VirtualList,
  VirtualTable,
  VirtualTree,
  type VirtualView,
  withSelection,
} from 'tealist/angular';

interface Person {
  id: number;
  name: string;
  children?: Person[];
}

const THEME = new InjectionToken<() => string>('theme');
export const theme = signal('plain');
export const items = signal<Person[]>(Array.from({ length: 1000 }, (_, id) => ({ id, name: `Name ${id}` })));
export const expanded = signal<readonly Key[]>([]);
export const selected = signal<readonly Key[]>([]);
export const mounted = new Set<Row>();
export const told: unknown[] = [];

@Component({
  selector: 'app-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<div [attr.data-row]="id()" [style.height.px]="29 + 20 * ((id() * 7 + 1000) % 5)" (click)="clicks.set(clicks() + 1)">{{ name() }} {{ theme() }} {{ clicks() }}</div>`,
})
class Row {
  readonly id = input.required<number>();
  readonly theme = inject(THEME);
  readonly clicks = signal(0);

  constructor() {
    mounted.add(this);
    inject(DestroyRef).onDestroy(() => mounted.delete(this));
  }

  /** It throws if it is checked once its item has gone. */
  name() {
    return (items().find(({ id }) => id === this.id()) as Person).name;
  }
}

@Component({
  selector: 'app-root',
  imports: [VirtualList, VirtualGrid, VirtualTable, VirtualTree, ItemTemplate, PartTemplate, Row],
  providers: [{ provide: THEME, useValue: theme }],
  template: `
    @switch (kind()) {
      @case ('list') {
        <tealist-list #view [items]="items()" itemKey="id" style="width: 600px; height: 600px">
          <ng-template let-item><app-row [id]="item.id" /></ng-template>
        </tealist-list>
      }
      @case ('grid') {
        <tealist-grid #view [items]="items()" itemKey="id" [columns]="3" style="width: 600px; height: 600px">
          <ng-template [tealistItem]="items()" let-item><app-row [id]="item.id" /></ng-template>
        </tealist-grid>
      }
      @case ('table') {
        <tealist-table #view [items]="items()" itemKey="id" [columns]="[{ field: 'id' }]" style="width: 600px; height: 630px">
          <ng-template [tealistItem]="items()" field="id" let-item><app-row [id]="item.id" /></ng-template>
        </tealist-table>
      }
      @case ('parts') {
        <tealist-list #view [items]="items()" itemKey="id" [options]="options" [addOns]="addOns" (rangeChange)="told.push($event.visible.last)" style="height: 600px">
          <ng-template tealistPart="header"><b>{{ theme() }}</b></ng-template>
          <ng-template tealistPart="group" let-group><b>Group {{ group }}</b></ng-template>
          <ng-template tealistPart="empty"><b>None</b></ng-template>
          <ng-template let-item let-index="index">@if (theme() === 'plain') { <b>{{ index }} {{ item.name }}</b> } @else { <b>{{ index }}</b> }</ng-template>
        </tealist-list>
      }
      @case ('tree') {
        <tealist-tree #view [roots]="items()" itemKey="id" [text]="nameOf" [options]="{ select: 'single' }" [(expanded)]="expanded" [(selected)]="selected" style="height: 600px">
          <ng-template [tealistItem]="items()" let-node let-depth="depth"><b>{{ node.name }} at {{ depth }}</b></ng-template>
        </tealist-tree>
      }
    }
  `,
})
class App {
  readonly kind = signal('');
  readonly view = viewChild<VirtualView<unknown, unknown>>('view');
  readonly items = items;
  readonly theme = theme;
  readonly expanded = expanded;
  readonly selected = selected;
  readonly told = told;
  readonly options = { groups: { by: ({ id }: Person) => id >> 1 } };
  readonly addOns = [withSelection<Person>({ onChange: (selection) => told.push(selection.keys()) })];
  readonly nameOf = ({ name }: Person) => name;
}

export async function start(kind: string) {
  document.body.append(document.createElement('app-root'));
  const application = await bootstrapApplication(App);
  const root: App = application.components[0].instance;
  root.kind.set(kind);
  await application.whenStable();
  return root;
}
