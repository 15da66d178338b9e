import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { digest, newSecret } from "@/lib/base/secrets";
import { RenderedFor } from "./rendered-for";

/** A text that changes when the menu and the banners around a page have to. */
export function viewerKeyOf(caller: Caller | null): string {
  if (caller === null || caller.id === null) return caller?.account?.id ?? "";
  const { account, id, org, roles, permissions, claims, routeRules, plan, confirmSensitive } = caller;
  // For an approver, the menu also counts the requests that wait.
  const version = permissions.has("member:manage") ? org.accessVersion : 0;
  const held = [roles, permissions, routeRules].map((items) => [...items].map(String).sort());
  return digest(JSON.stringify([account?.id, id, org.name, version, held, claims, plan, confirmSensitive])).slice(
    0,
    16,
  );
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
