import type { Metadata } from "next";
import Link from "next/link";
import { type ReactNode, Suspense } from "react";
import { auth } from "@/lib/auth";
import { PageBoundary } from "@/lib/authz-next";
import "./style.css";

export const metadata: Metadata = { title: "Blog", icons: "data:," };

// A layout never authorizes. This one only shows who is signed in.
export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Blog</Link>
          <Link href="/posts/new">New post</Link>
          <Link href="/admin">Admin</Link>
          <Suspense>
            <Account />
          </Suspense>
        </nav>
        <main>
          <PageBoundary fallback={<p>Loading…</p>}>{children}</PageBoundary>
        </main>
      </body>
    </html>
  );
}

async function Account(): Promise<ReactNode> {
  const name = (await auth())?.user?.name;
  return name ? <a href="/api/auth/signout">Sign out {name}</a> : <a href="/api/auth/signin">Sign in</a>;
}
