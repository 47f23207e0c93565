<script>
import VirtualList from './VirtualList.svelte';

let senses = $state.raw([]);
let search = $state('');
const found = $derived(senses.filter(({ words }) => words.toLowerCase().includes(search.toLowerCase())));

fetch('data/wordnet.json').then(async (response) => {
  senses = (await response.json()).map(([words, , meaning], id) => ({ id, words, meaning }));
});
</script>

<div class="toolbar">
  <input type="search" placeholder="Search" aria-label="Search" bind:value={search} />
  <span role="status">{found.length} found.</span>
</div>
<VirtualList class="list" label="Words" items={found} itemKey="id">
  {#snippet row(sense)}
    <b>{sense.words}</b> {sense.meaning}
  {/snippet}
</VirtualList>
