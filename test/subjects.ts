import { NOBODY } from "@/lib/access/subject";

/** A member of acme who is signed in with a browser and holds only what is given. */
export function member({ roles = [], permissions = [], scopes = null, routeRules = {}, ...rest } = {}) {
  return {
    ...NOBODY,
    orgId: "acme",
    id: "ann",
    via: "session",
    member: true,
    roles: new Set(roles),
    permissions: new Set(permissions),
    scopes: scopes && new Set(scopes),
    routeRules: new Map(Object.entries(routeRules)),
    ...rest,
  };
}
