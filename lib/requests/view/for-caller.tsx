import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { newSecret } from "@/lib/base/secrets";
import { RenderedFor } from "./rendered-for";

/** A text that changes when the menu and the banners around a page have to. */
export function viewerKeyOf(caller: Caller | null): string {
  return [caller?.account?.id ?? "", ...[...(caller?.roles ?? [])].sort()].join(" ");
}

/** Tells a page's forms whose they are. */
export function forCaller(caller: Caller | null, content: ReactNode): ReactNode {
  const person = caller?.account?.id ?? "";
  return (
    <RenderedFor key={person} person={person} viewerKey={viewerKeyOf(caller)} nonce={newSecret()}>
      {content}
    </RenderedFor>
  );
}
