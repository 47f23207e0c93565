import { Component, computed, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ItemTemplate, VirtualTable, withSelection } from 'tealist/angular';

interface City {
  id: number;
  name: string;
  country: string;
  latitude: number;
}

const all: City[] = await (await fetch('data/cities.json')).json();

@Component({
  selector: '#app',
  imports: [VirtualTable, ItemTemplate],
  template: `
    <div class="toolbar">
      <input #field type="search" placeholder="Search" aria-label="Search" (input)="search.set(field.value)" />
      <span role="status">{{ cities().length }} found, {{ selected() }} selected.</span>
    </div>
    <tealist-table class="list" [items]="cities()" itemKey="id" [columns]="columns" [addOns]="addOns" [options]="{ label: 'Cities' }">
      <ng-template [tealistItem]="cities()" field="latitude" let-city>
        {{ city.latitude.toFixed(1) }}°
      </ng-template>
    </tealist-table>
  `,
})
class Cities {
  readonly search = signal('');
  readonly selected = signal(0);
  readonly cities = computed(() => all.filter(({ name }) => name.toLowerCase().includes(this.search().toLowerCase())));
  readonly columns = [
    { field: 'name', title: 'City', sortable: true },
    { field: 'country', title: 'Country', sortable: true },
    { field: 'latitude', title: 'Latitude', sortable: true },
  ];
  readonly addOns = [withSelection<City>({ multiple: true, onChange: ({ count }) => this.selected.set(count) })];
}

bootstrapApplication(Cities);
