import type { Permission } from "./permissions";
import type { Plan } from "./plans";

export interface Claim {
  readonly type: string;
  readonly value: string;
}

/** All that a policy may know of a caller, within one organization. Read afresh for each request. */
export interface Subject {
  readonly orgId: string;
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
  readonly viewer: Subject | null;
}

/** A subject with no access at all, to build others from. */
export const NOBODY: Subject = {
  orgId: "",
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
};
