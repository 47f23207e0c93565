// The components that vue.test.js shows, on the server and in the page.
import * as views from 'tealist/vue';
import { inject, onMounted, onUnmounted, provide, reactive, ref, toRef } from 'vue';

export * from 'tealist/vue';
export * as core from 'tealist/vue/core';
export * as Vue from 'vue';

export const mounted = new Set();

const makeItems = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Name ${id}` }));
export const state = reactive({ items: makeItems(1000), theme: 'plain', title: 'Title', options: {} });

const Row = {
  props: ['item'],
  setup(props) {
    const { id } = props.item;
    onMounted(() => mounted.add(id));
    onUnmounted(() => mounted.delete(id));
    // It throws if it renders once its item has gone.
    const own = () => state.items.find((item) => item.id === id).name;
    return { theme: inject('theme'), clicks: ref(0), own };
  },
  template: `<div :data-row="item.id" :style="{ height: 29 + 20 * ((item.id * 7 + 1000) % 5) + 'px' }" @click="clicks++">{{ own() }} {{ theme }} {{ clicks }}</div>`,
};

const COMMON = `ref="component" :items="state.items" item-key="id" v-bind="state.options" style="width: 600px"`;
const TEMPLATES = {
  list: `<VirtualList ${COMMON} :style="{ height: '600px' }" v-slot="{ item }"><Row :item /></VirtualList>`,
  grid: `<VirtualGrid ${COMMON} :style="{ height: '600px' }" :columns="3" v-slot="{ item }"><Row :item /></VirtualGrid>`,
  table: `<VirtualTable ${COMMON} :style="{ height: '630px' }" :columns="[{ field: 'id' }]"><template #cell-id="{ item }"><Row :item /></template></VirtualTable>`,
};

export const component = ref();

/** `template` is the name of a view, or else a template. */
export const makeApp = (template, more) => ({
  components: { ...views, Row },
  setup() {
    provide('theme', toRef(state, 'theme'));
    return { state, component, ...more };
  },
  template: TEMPLATES[template] ?? template,
});
