'use client';

import Link from 'next/link';
import { useRef } from 'react';
import { type ListHandle, VirtualList } from 'tealist/react';

type Post = { id: number; text: string };

const renderPost = ({ id, text }: Post) => (
  <p>
    <Link href={`/posts/${id}`} prefetch={false}>
      Post {id}
    </Link>{' '}
    {text}
  </p>
);

export function Feed({ posts }: { posts: Post[] }) {
  const list = useRef<ListHandle<Post>>(null);
  const save = () => history.replaceState({ ...history.state, feed: list.current?.getState() }, '');
  const saved = typeof history === 'undefined' ? undefined : history.state?.feed;
  return (
    <VirtualList
      ref={list}
      scroller="window"
      items={posts}
      itemKey="id"
      initial={saved}
      onScrollEnd={save}
      renderItem={renderPost}
    />
  );
}
