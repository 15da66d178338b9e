import type { ReactNode } from "react";

/** Guards render their own refusals. Without this file, Next.js would send its default 404 page, over 1 KB, with every page. */
export default function NotFound(): ReactNode {
  return <h1>Not found</h1>;
}
