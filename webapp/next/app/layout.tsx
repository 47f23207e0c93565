import Link from 'next/link';
import type { ReactNode } from 'react';

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Feed</Link> <Link href="/chat">Chat</Link> <Link href="/orders">Orders</Link>
        </nav>
        {children}
      </body>
    </html>
  );
}
