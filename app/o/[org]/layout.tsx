import type { ReactNode } from "react";
import { OrganizationShell, SiteShell } from "@/components/shell/shells";
import { passesGate } from "@/lib/endpoints/gate";
import { assets } from "@/lib/features/settings";
import { currentCaller } from "@/lib/http/current-caller";
import { decodeSegment } from "@/lib/http/params";

interface Props {
  readonly params: Promise<{ org: string }>;
  readonly children: ReactNode;
}

/** Chooses a frame, and protects nothing: each page has its own guard. An outsider's frame names no organization. */
export default async function OrganizationLayout({ params, children }: Props): Promise<ReactNode> {
  const caller = await currentCaller(decodeSegment((await params).org));
  const Shell = passesGate(caller, assets.theme) ? OrganizationShell : SiteShell;
  return <Shell caller={caller}>{children}</Shell>;
}
