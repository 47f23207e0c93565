<script>
import { flushSync, untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { createList } from 'tealist';

let { items, itemKey, label, empty, row, ...attributes } = $props();

// The list says what belongs in each of its elements, and Svelte renders that.
const shown = new SvelteMap();

function show(host) {
  const list = untrack(() =>
    createList(host, {
      key: itemKey,
      label,
      create() {},
      render: (element, item, index) => shown.set(element, { item, index }),
      release: (element) => shown.delete(element),
      commit: flushSync,
    }),
  );
  $effect(() => list.setItems([...items]));
  $effect(() => list.setOptions({ empty }));
  return () => list.destroy();
}

function moveTo(element, node) {
  element.append(node);
  return () => node.remove();
}
</script>

<div {...attributes} {@attach show}></div>
{#each shown as [element, { item, index }] (element)}
  <div hidden>
    <div {@attach (node) => moveTo(element, node)}>
      {#key item[itemKey]}{@render row(item, index)}{/key}
    </div>
  </div>
{/each}
