import type { ReactNode } from "react";

/** Guards render their own refusals. Without this file, Next.js would send its default 401 page, over 1 KB, with every page. */
export default function Unauthorized(): ReactNode {
  return <h1>Sign in to continue</h1>;
}
