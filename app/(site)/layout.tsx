import type { ReactNode } from "react";
import { SiteShell } from "@/components/shell/shells";
import { currentCaller } from "@/lib/guards";

export default async function SiteLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return <SiteShell caller={await currentCaller()}>{children}</SiteShell>;
}
