import { type Attribute, type Condition, type Fact, any, attribute, fact } from "@/lib/authz";
import type { Caller } from "./caller";
import { ALL_PERMISSIONS, type Permission } from "./permissions";
import type { NamedRole } from "./roles";

export function has(permission: Permission): Fact<Caller> {
  return fact(`you have ${permission}`, (caller) => caller.permissions.has(permission));
}

export function role(key: NamedRole): Fact<Caller> {
  return fact(`you hold the ${key} role`, (caller) => caller.roles.has(key));
}

export function claim(type: string, value: string): Fact<Caller> {
  return fact(`you hold the claim ${type}=${value}`, (caller) =>
    caller.claims.some((held) => held.type === type && held.value === value),
  );
}

export const isMember: Fact<Caller> = fact("you are a member", (caller) => caller.member);
export const isAdmin: Condition<Caller> = any(role("admin"), role("owner"));
export const isSuperuser: Fact<Caller> = fact("you are the superuser", (caller) => caller.superuser);
export const isMemberOrSuperuser: Condition<Caller> = any(isMember, isSuperuser);
export const inBrowser: Fact<Caller> = fact("you are signed in with a browser", (caller) => caller.via === "session");
export const postsArePublic: Fact<Caller> = fact(
  "public posts are on",
  (caller) => caller.publicPosts,
  "public posts are off",
);

/** A personal deny binds the superuser too: they then pass by their remaining permissions, like anyone else. */
export const isUnrestrictedSuperuser: Fact<Caller> = fact(
  isSuperuser.label,
  (caller) => caller.superuser && caller.permissions.size === ALL_PERMISSIONS.length,
);

/** Unknown without a birth date, and the core resolves "unknown" to whichever answer refuses. */
export const isAdult: Fact<Caller> = fact("you are known to be 18 or older", ({ age }) =>
  age === null ? undefined : age >= 18,
);

/** The caller's attributes, for comparing with a row's columns. */
export const me = {
  id: attribute("you", (caller: Caller) => caller.id),
  orgId: attribute("the one you are in", (caller: Caller) => caller.orgId),
  now: attribute("the present moment", (caller: Caller) => caller.now),
  managerId: attribute("your manager", (caller: Caller) => caller.managerId),
  categoryIds: attribute("your categories", (caller: Caller) => caller.categoryIds),
  teamIds: attribute("your teams", (caller: Caller) => caller.teamIds),
  claims: (type: string): Attribute<Caller, readonly string[]> =>
    attribute(`your "${type}" claims`, (caller) =>
      caller.claims.filter((held) => held.type === type).map((held) => held.value),
    ),
};
