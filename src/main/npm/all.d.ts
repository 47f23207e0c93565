import type { Entry, Wanted } from './binding/scene.js';
import type { createGrid, createList, createTable, Plugin } from './index.js';

export * from './index.js';

export const createCoreList: typeof createList;
export const createCoreGrid: typeof createGrid;
export const createCoreTable: typeof createTable;
export const createComponentList: typeof createList;
export const createComponentGrid: typeof createGrid;
export const createComponentTable: typeof createTable;

export function loadingPlugin(): Plugin;
export function groupsPlugin(): Plugin;
export function followPlugin(): Plugin;
export function animationPlugin(): Plugin;
export function statePlugin(): Plugin;
export function serverRowsPlugin(): Plugin;

interface Model {
  first(place: unknown, count: number, perLine: number): Wanted[];
  follow(shown: Entry[], oldCount: number, room: number, perLine: number, keepsOrder: boolean): Wanted[];
}

export function frameworkPlugin(framework: object): Plugin;
export function modelOf(options: object): Model;
export function sortedModelOf(options: object): Model;
export function previewTree(
  options: object,
  filter: unknown,
  first: unknown,
  count: number,
): { rows: Entry[]; length: number };
export function followTree(options: object, shown: Pick<Entry, 'key'>[]): (Entry & { old: Entry })[];
export function findKeys(
  rows: readonly object[],
  oldCount: number,
  count: number,
  keyAt: (index: number) => unknown,
): number[];
export function differsFromDefault(field: Element): boolean;
export function copyField(from: Element, to: Element): void;
export function nameOfPlugin(plugin: Plugin): string;
export function readerOf(field: PropertyKey): (item: unknown) => unknown;

export function createElementLife(
  host: HTMLElement,
  isTable: boolean,
): {
  readonly view: unknown;
  connected(): void;
  disconnected(): void;
  attributeChanged(): void;
};
export function watchHistory(): void;
export function setSelectionOptions(view: unknown, selection: unknown, options: unknown): void;
