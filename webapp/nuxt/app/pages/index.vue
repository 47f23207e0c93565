<script setup lang="ts">
import { type ListHandle, VirtualList } from 'tealist/vue';

type Post = { id: number; text: string };

const posts: Post[] = Array.from({ length: 2000 }, (_, id) => ({ id, text: 'Green tea. '.repeat(1 + (id % 40)) }));
const list = useTemplateRef<{ view?: ListHandle<Post> }>('list');
const save = () => history.replaceState({ ...history.state, feed: list.value?.view?.getState() }, '');
const saved = import.meta.client ? history.state?.feed : undefined;
// The list restores its own place, so Nuxt must not restore a pixel.
definePageMeta({ scrollToTop: () => !history.state?.feed });
</script>

<template>
  <VirtualList ref="list" v-slot="{ item }" scroller="window" :items="posts" item-key="id" :initial="saved" @scroll-end="save">
    <p><NuxtLink :to="`/posts/${item.id}`">Post {{ item.id }}</NuxtLink> {{ item.text }}</p>
  </VirtualList>
</template>
