import type { ReactNode } from "react";

/** Guards render their own refusals. Without this file, Next.js would send its default 403 page, over 1 KB, with every page. */
export default function Forbidden(): ReactNode {
  return <h1>You may not do this</h1>;
}
