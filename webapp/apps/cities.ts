import { Component, computed, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { loadData } from 'shared/load.js';
import { createCollection } from 'tealist';
import { ItemTemplate, PartTemplate, VirtualTable, withSelection } from 'tealist/angular';

interface City {
  id: number;
  name: string;
  country: string;
  latitude: number;
}

const all = createCollection(await loadData<City[]>('data/cities.json'), { searchFields: ['name'] });

@Component({
  selector: '#app',
  imports: [VirtualTable, ItemTemplate, PartTemplate],
  template: `
    <div class="toolbar">
      <input #field type="search" placeholder="Search" aria-label="Search" (input)="search.set(field.value)" />
      <span role="status">{{ cities().length }} found, {{ selected() }} selected.</span>
    </div>
    <tealist-table class="list" [items]="cities()" itemKey="id" [columns]="columns" [addOns]="addOns" [resetKey]="search()" [options]="{ label: 'Cities' }">
      <ng-template tealistPart="empty"><p class="notice">No city matches.</p></ng-template>
      <ng-template [tealistItem]="cities()" field="latitude" let-city>
        {{ city.latitude.toFixed(1) }}°
      </ng-template>
    </tealist-table>
  `,
})
class Cities {
  readonly search = signal('');
  readonly selected = signal(0);
  readonly cities = computed(() => all.query({ search: this.search() }));
  readonly columns = [
    { field: 'name', title: 'City', minWidth: 200, sortable: true },
    { field: 'country', title: 'Country', minWidth: 170, sortable: true },
    { field: 'latitude', title: 'Latitude', sortable: true },
  ];
  readonly addOns = [withSelection<City>({ multiple: true, onChange: ({ count }) => this.selected.set(count) })];
}

bootstrapApplication(Cities);
