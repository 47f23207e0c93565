<script setup>
import { loadData } from 'shared/load.js';
import { VirtualGrid } from 'tealist/vue';
import { ref } from 'vue';

const emoji = ref([]);
const isLoaded = ref(false);
loadData('data/emoji.json').then((all) => {
  emoji.value.push(...all);
  isLoaded.value = true;
});

// The array is changed in place, and the grid follows.
const remove = (index) => emoji.value.splice(index, 1);
</script>

<template>
  <div class="toolbar">
    <button type="button" @click="emoji.reverse()">Reverse</button>
    <span role="status">{{ isLoaded ? `${emoji.length} left. Click one to remove it.` : 'Loading…' }}</span>
  </div>
  <VirtualGrid v-slot="{ item, index }" class="list" label="Emoji" :items="emoji" item-key="symbol" :min-column-width="96" :row-height="72">
    <button type="button" class="symbol" :aria-label="`Remove ${item.name}`" @click="remove(index)">
      {{ item.symbol }}
    </button>
  </VirtualGrid>
</template>
