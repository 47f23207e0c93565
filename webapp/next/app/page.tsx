import { Feed } from './feed';

export default function Page() {
  const posts = Array.from({ length: 2000 }, (_, id) => ({ id, text: 'Green tea. '.repeat(1 + (id % 40)) }));
  return <Feed posts={posts} />;
}
