<script>
import { loadData } from 'shared/load.js';
import { matcherFor, searchText } from 'shared/search.js';
import VirtualList from './VirtualList.svelte';

let senses = $state.raw([]);
let search = $state('');
const found = $derived(senses.filter(matcherFor(search)));

loadData('data/words.json').then((all) => {
  senses = all.map(([words, , meaning], id) => ({ id, words, meaning, text: searchText(words) }));
});
</script>

<div class="toolbar">
  <input type="search" placeholder="Search" aria-label="Search" autocomplete="off" bind:value={search} />
  <span role="status">{senses.length > 0 ? `${found.length} found.` : 'Loading…'}</span>
</div>
<!-- A new search is a new list, which opens at its start. -->
{#key search}
  <VirtualList class="list" label="Words" items={found} itemKey="id" empty={senses.length > 0 ? 'No word matches.' : undefined}>
    {#snippet row(sense)}
      <b>{sense.words}</b> {sense.meaning}
    {/snippet}
  </VirtualList>
{/key}
