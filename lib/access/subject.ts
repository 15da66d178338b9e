import type { Permission } from "./permissions";

export interface Claim {
  readonly type: string;
  readonly value: string;
}

/** All that a policy may know of a caller, within one organization. Read afresh for each request. */
export interface Subject {
  readonly orgId: string;
  readonly publicPosts: boolean;
  /** The user's id. Null for anyone who is neither an active member nor the superuser. */
  readonly id: string | null;
  readonly via: "nobody" | "session" | "token" | "jwt";
  readonly member: boolean;
  readonly superuser: boolean;
  readonly roles: ReadonlySet<string>;
  readonly permissions: ReadonlySet<Permission>;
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
  id: null,
  via: "nobody",
  member: false,
  superuser: false,
  roles: new Set(),
  permissions: new Set(),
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
