import type { Route } from "@/lib/access/route-limits";
import { type Endpoint, endpoint } from "@/lib/resources/endpoint";
import type { EntryRule } from "@/lib/resources/entry-rules";

export {
  /** @deprecated Use `Endpoint` from `@/lib/resources/endpoint`. */
  type Endpoint as Gate,
  /** @deprecated Use `Params` from `@/lib/resources/endpoint`. */
  type Params,
} from "@/lib/resources/endpoint";
export {
  /** @deprecated Use `EntryRule` from `@/lib/resources/entry-rules`. */
  type EntryRule as Entry,
  /** @deprecated Use `canSome` from `@/lib/resources/entry-rules`. */
  canSome as maySome,
  /** @deprecated Use `isPublic` from `@/lib/resources/entry-rules`. */
  isPublic,
  /** @deprecated Use `members` from `@/lib/resources/entry-rules`. */
  members,
  /** @deprecated Use `membersOrPublic` from `@/lib/resources/entry-rules`. */
  membersOrPublic,
  /** @deprecated Use `requires` from `@/lib/resources/entry-rules`. */
  requires,
  /** @deprecated Use `signedIn` from `@/lib/resources/entry-rules`. */
  signedIn,
} from "@/lib/resources/entry-rules";
export {
  /** @deprecated Use `explainUse` from `@/lib/resources/may-use`. */
  explainUse as explainGate,
  /** @deprecated Use `hideFromOutsiders` from `@/lib/resources/may-use`. */
  hideFromOutsiders,
  /** @deprecated Use `isInOrganization` from `@/lib/resources/may-use`. */
  isInOrganization,
  /** @deprecated Use `mayUse` from `@/lib/resources/may-use`. */
  mayUse as passesGate,
  /** @deprecated Use `redactForOutsiders` from `@/lib/resources/may-use`. */
  redactForOutsiders,
  /** @deprecated Use `requireUse` from `@/lib/resources/may-use`. */
  requireUse as requireAccess,
} from "@/lib/resources/may-use";

export interface GateOptions {
  readonly writes?: boolean;
  readonly about?: EntryRule;
  readonly repeats?: Route;
}

/** @deprecated Use `endpoint(route, { entry })` from `@/lib/resources/endpoint`. */
export function gate(route: Route, entry: EntryRule, { writes, about = entry, repeats }: GateOptions = {}): Endpoint {
  return endpoint(route, { entry, writes, recordRule: about, sameDataAs: repeats });
}
