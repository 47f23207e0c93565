<script setup>
import { VirtualGrid } from 'tealist/vue';
import { ref } from 'vue';

const emoji = ref([]);
fetch('data/emoji.json').then(async (response) => emoji.value.push(...(await response.json())));

// The array is changed in place, and the grid follows.
const remove = (index) => emoji.value.splice(index, 1);
</script>

<template>
  <div class="toolbar">
    <button type="button" @click="emoji.reverse()">Reverse</button>
    <span role="status">{{ emoji.length }} left. Click one to remove it.</span>
  </div>
  <VirtualGrid v-slot="{ item, index }" class="list" label="Emoji" :items="emoji" item-key="symbol" :min-column-width="96" :row-height="72">
    <button type="button" class="symbol" :aria-label="`Remove ${item.name}`" @click="remove(index)">
      {{ item.symbol }}
    </button>
  </VirtualGrid>
</template>
