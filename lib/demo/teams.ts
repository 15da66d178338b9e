import { demoIds } from "./ids";
import type { DemoOrg, PersonaName } from "./personas";

/** Acme's own roles. Each comes after those that it includes. */
export const CUSTOM_ROLES = {
  developer: { name: "Developer", permissions: "audit:view", includes: ["member"] },
  lead: { name: "Engineering lead", permissions: "person:view:chain", includes: ["developer"] },
} as const;

interface Team {
  readonly org: DemoOrg;
  readonly name: string;
  readonly parent?: string;
  readonly members: readonly PersonaName[];
  readonly roles?: readonly string[];
}

/** Each comes after the team that it is part of. */
export const TEAMS = {
  engineering: { org: "acme", name: "Engineering", members: ["lead"], roles: ["developer"] },
  backend: { org: "acme", name: "Backend", parent: "engineering", members: ["engineer"] },
  operations: { org: "acme", name: "Operations", members: ["manager"] },
  buying: { org: "acme", name: "Buying", parent: "operations", members: ["member", "editor"] },
  warehouse: { org: "acme", name: "Warehouse", parent: "operations", members: ["supervisor"] },
  dispatch: { org: "acme", name: "Dispatch", parent: "warehouse", members: ["junior", "suspended"] },
  roastery: { org: "globex", name: "Roastery", members: ["globexMember"] },
} as const satisfies Record<string, Team>;

export type { Team };

export const teamId = demoIds(20, TEAMS);
