import type { Caller } from "@/lib/access";
import { NOBODY } from "@/lib/access/caller";
import { expand } from "@/lib/access/permissions";
import { words } from "@/lib/base/lists";
import { fillPath } from "@/lib/base/paths";
import { invalid } from "@/lib/base/problem";
import { loadRoleGraph, rolesHeld } from "@/lib/callers/role-graph";
import type { Role } from "@/lib/db/prisma";
import { type Context, type Endpoint, type Params, mayUse } from "@/lib/resources";
import { loadRoleLabels } from "../roles/labels";
import { keysIn } from "../roles/schema";
import type { Matrix, MatrixQuery, Reach } from "./schema";

export interface EntryPoint {
  readonly name: string;
  readonly endpoint: Endpoint;
  readonly params: Params;
}

/** One entry point for each endpoint, or one for each variant if its rule depends on the address. */
export function entryPointsOf(endpoints: readonly (readonly [string, Endpoint])[]): EntryPoint[] {
  return endpoints.flatMap(
    ([name, endpoint]) =>
      endpoint.variants?.map((params) => ({ name: fillPath(name, params), endpoint, params })) ?? [
        { name, endpoint, params: {} },
      ],
  );
}

export function reachOf(caller: Caller, { endpoint, params }: EntryPoint): Reach {
  if (!mayUse(caller, endpoint, params)) return "none";
  const { policy, action } = endpoint.recordRule;
  const access = policy.for(caller);
  if (endpoint.recordAt || access.canEvery(action)) return "all";
  return access.canSome(action) ? "some" : "none";
}

/**
 * A made-up member with one role and the roles that it includes. They have a manager and a category, so that rules
 * about those show as "some".
 */
function holderOf(held: readonly Role[], { orgId, publicPosts, plan, routeRules, now }: Caller): Caller {
  return {
    ...NOBODY,
    roles: new Set(held.map(({ key }) => key)),
    permissions: expand(held.flatMap(({ permissions }) => words(permissions))),
    orgId,
    publicPosts,
    plan,
    routeRules,
    now,
    via: "session",
    member: true,
    id: "a member",
    managerId: "a manager",
    categoryIds: ["a category"],
  };
}

export async function endpointMatrix({ caller, catalog, input }: Context<MatrixQuery>): Promise<Matrix> {
  const graph = await loadRoleGraph(caller.orgId);
  const wanted = keysIn(input.roles);
  const roles = [...graph.values()].filter(({ key }) => wanted.length === 0 || wanted.includes(key));
  const unknown = wanted.find((key) => !roles.some((role) => role.key === key));
  if (unknown !== undefined) throw invalid("roles", `There is no role "${unknown.slice(0, 40)}".`);
  const holders = roles.map(({ id }) => holderOf(rolesHeld(graph, [id]), caller));
  const entryPoints = entryPointsOf(catalog.api.map((endpoint) => [endpoint.route, endpoint]));
  return {
    roles: roles.map(({ key }) => key),
    rows: entryPoints.map((entryPoint) => ({
      route: entryPoint.name,
      reach: holders.map((holder) => reachOf(holder, entryPoint)),
    })),
  };
}

/** The matrix's roles by key. An inspector may know every key, even if a route rule closes the roles' names to them. */
export async function loadInspectedRoles(caller: Caller): Promise<Map<string, { label: string }>> {
  const labelOf = await loadRoleLabels(caller);
  return new Map([...(await loadRoleGraph(caller.orgId)).values()].map(({ key }) => [key, { label: labelOf(key) }]));
}
