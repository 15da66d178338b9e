import type { ReactNode } from "react";
import { OrganizationShell } from "@/components/shell/shells";
import { currentCaller } from "@/lib/guards";

interface Props {
  readonly params: Promise<{ org: string }>;
  readonly children: ReactNode;
}

/** Chooses a frame, and protects nothing: each page has its own guard. */
export default async function OrganizationLayout({ params, children }: Props): Promise<ReactNode> {
  return <OrganizationShell caller={await currentCaller(params)}>{children}</OrganizationShell>;
}
