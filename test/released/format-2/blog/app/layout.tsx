import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { auth } from "@/lib/auth";
import "./style.css";

export const metadata: Metadata = { title: "Blog", icons: "data:," };

// A layout never authorizes. This one only shows who is signed in.
export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const name = (await auth())?.user?.name;
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Blog</Link>
          <Link href="/posts/new">New post</Link>
          <Link href="/admin">Admin</Link>
          {name ? <a href="/api/auth/signout">Sign out {name}</a> : <a href="/api/auth/signin">Sign in</a>}
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}
