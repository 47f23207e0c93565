export const generateStaticParams = () => [{ id: '0' }];

export default function Page() {
  return <h1>A post</h1>;
}
