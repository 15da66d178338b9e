import { type Attribute, type Condition, type Fact, any, attribute, fact } from "@/lib/authz";
import { ALL_PERMISSIONS, type Permission } from "./permissions";
import type { NamedRole } from "./roles";
import type { Subject } from "./subject";

export function has(permission: Permission): Fact<Subject> {
  return fact(`you have ${permission}`, (subject) => subject.permissions.has(permission));
}

export function role(key: NamedRole): Fact<Subject> {
  return fact(`you hold the ${key} role`, (subject) => subject.roles.has(key));
}

export function claim(type: string, value: string): Fact<Subject> {
  return fact(`you hold the claim ${type}=${value}`, (subject) =>
    subject.claims.some((held) => held.type === type && held.value === value),
  );
}

export const isMember: Fact<Subject> = fact("you are a member", (subject) => subject.member);
export const isAdmin: Condition<Subject> = any(role("admin"), role("owner"));
export const isSuperuser: Fact<Subject> = fact("you are the superuser", (subject) => subject.superuser);
export const isMemberOrSuperuser: Condition<Subject> = any(isMember, isSuperuser);
export const inBrowser: Fact<Subject> = fact(
  "you are signed in with a browser",
  (subject) => subject.via === "session",
);
export const postsArePublic: Fact<Subject> = fact(
  "public posts are on",
  (subject) => subject.publicPosts,
  "public posts are off",
);

/** A personal deny binds the superuser too: they then pass by their remaining permissions, like anyone else. */
export const isUnrestrictedSuperuser: Fact<Subject> = fact(
  isSuperuser.label,
  (subject) => subject.superuser && subject.permissions.size === ALL_PERMISSIONS.length,
);

/** Unknown without a birth date, and the core resolves "unknown" to whichever answer refuses. */
export const isAdult: Fact<Subject> = fact("you are known to be 18 or older", ({ age }) =>
  age === null ? undefined : age >= 18,
);

/** The caller's attributes, for comparing with a row's columns. */
export const me = {
  id: attribute("you", (subject: Subject) => subject.id),
  orgId: attribute("the one you are in", (subject: Subject) => subject.orgId),
  now: attribute("the present moment", (subject: Subject) => subject.now),
  managerId: attribute("your manager", (subject: Subject) => subject.managerId),
  categoryIds: attribute("your categories", (subject: Subject) => subject.categoryIds),
  teamIds: attribute("your teams", (subject: Subject) => subject.teamIds),
  claims: (type: string): Attribute<Subject, readonly string[]> =>
    attribute(`your "${type}" claims`, (subject) =>
      subject.claims.filter((held) => held.type === type).map((held) => held.value),
    ),
};
