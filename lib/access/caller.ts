import { missing, unauthenticated } from "@/lib/base/problem";
import type { Permission } from "./permissions";
import type { Plan } from "./plans";

export interface Claim {
  readonly type: string;
  readonly value: string;
}

/** What a JWT says besides who its bearer is. */
export interface VerifiedJwt {
  /** Null means "not known", which is not the same as being in none. */
  readonly groups: readonly string[] | null;
  readonly expiresAt: Date;
}

/** What a request presents. It identifies who to look up, and says nothing about what they may do. */
export type Credential =
  | { readonly kind: "none" }
  | { readonly kind: "unreadable" }
  | { readonly kind: "session"; readonly id: string }
  | { readonly kind: "token"; readonly hash: string }
  /** A user whom the server identified: it verified their JWT, or is checking someone else, such as an inviter. */
  | { readonly kind: "user"; readonly id: string; readonly jwt?: VerifiedJwt };

export interface Account {
  readonly id: string;
  readonly name: string;
  readonly email: string | null;
  readonly superuser: boolean;
}

/** Who is asking, and all that they hold in one organization. Read afresh for each request. */
export interface Caller {
  readonly credential: Credential;
  /** The real person behind the request, whether or not they are a member. */
  readonly account: Account | null;
  readonly orgId: string;
  /** One that doesn't exist is treated as one that has no members, so a refusal doesn't reveal which it is. */
  readonly org: { readonly slug: string; readonly name: string; readonly accessVersion: number };
  readonly publicPosts: boolean;
  readonly plan: Plan;
  /** The organization asks for step-up authentication before a change of access. */
  readonly confirmSensitive: boolean;
  /** The request's one reading of the clock. */
  readonly now: Date;
  /** The user's id. Null for anyone who is neither an active member nor the superuser. */
  readonly id: string | null;
  readonly via: "nobody" | "session" | "token" | "jwt";
  /** When a browser session's user last proved who they are. Null for any other credential. */
  readonly signedInAt: Date | null;
  readonly member: boolean;
  readonly superuser: boolean;
  readonly roles: ReadonlySet<string>;
  readonly permissions: ReadonlySet<Permission>;
  /** The same two without any temporary role. Null if they hold none. */
  readonly permanent: { readonly roles: ReadonlySet<string>; readonly permissions: ReadonlySet<Permission> } | null;
  readonly claims: readonly Claim[];
  readonly categoryIds: readonly string[];
  /** The teams that they are in, and every team above those. */
  readonly teamIds: readonly string[];
  readonly managerId: string | null;
  /** In whole years, today. Null when the birth date is not known. */
  readonly age: number | null;
  /** The organization's route rules: `DELETE products/[id]` to the roles that may use it. */
  readonly routeRules: ReadonlyMap<string, readonly string[]>;
  /** A token's scopes. Null for any other credential. */
  readonly scopes: ReadonlySet<string> | null;
  readonly readOnly: boolean;
  /** The real person, while they are viewing as this one. */
  readonly viewer: Caller | null;
  readonly viewing: { readonly id: string; readonly name: string; readonly orgId: string; readonly until: Date } | null;
  /** The directory could not list this person's groups when they signed in, or their JWT does not. */
  readonly groupsUnknown: boolean;
  /** Their JWT's groups give other roles than the stored ones. */
  readonly groupsChanged: boolean;
}

/** An active member or the superuser. Nobody else can write. */
export type CallerWithId = Caller & { readonly id: string };

/** A caller with no access at all, to build others from. */
export const NOBODY: Caller = {
  credential: { kind: "none" },
  account: null,
  orgId: "",
  org: { slug: "", name: "", accessVersion: 0 },
  publicPosts: false,
  plan: "free",
  confirmSensitive: false,
  // Not a moment, so whatever expires has expired.
  now: new Date(Number.NaN),
  id: null,
  via: "nobody",
  signedInAt: null,
  member: false,
  superuser: false,
  roles: new Set(),
  permissions: new Set(),
  permanent: null,
  claims: [],
  categoryIds: [],
  teamIds: [],
  managerId: null,
  age: null,
  routeRules: new Map(),
  scopes: null,
  readOnly: false,
  viewer: null,
  viewing: null,
  groupsUnknown: false,
  groupsChanged: false,
};

export function idOf(caller: Caller): string {
  if (caller.id === null) throw missing();
  return caller.id;
}

export function accountOf({ account }: Caller): Account {
  if (account === null) throw unauthenticated();
  return account;
}
