import type { Subject } from "@/lib/access";
import { expand } from "@/lib/access/permissions";
import { NOBODY } from "@/lib/access/subject";
import type { Caller } from "@/lib/auth/caller";
import { loadRoleGraph, rolesHeld } from "@/lib/auth/role-graph";
import { words } from "@/lib/base/lists";
import { fillPath } from "@/lib/base/paths";
import type { Role } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { type Gate, type Params, passesGate } from "@/lib/endpoints/gate";
import type { Matrix, Reach } from "./schema";

export interface EntryPoint {
  readonly name: string;
  readonly gate: Gate;
  readonly params: Params;
}

/** One entry point for each gate, or one for each variant if its rule depends on the address. */
export function entryPointsOf(gates: readonly (readonly [string, Gate])[]): EntryPoint[] {
  return gates.flatMap(
    ([name, gate]) =>
      gate.entry.variants?.map((params) => ({ name: fillPath(name, params), gate, params })) ?? [
        { name, gate, params: {} },
      ],
  );
}

export function reachOf(subject: Subject, { gate, params }: EntryPoint): Reach {
  if (!passesGate(subject, gate, params)) return "none";
  const { policy, action, row } = gate.about;
  const access = policy.for(subject);
  if (row || access.canEvery(action)) return "all";
  return access.canSome(action) ? "some" : "none";
}

/**
 * A made-up member with one role and the roles that it includes. They have a manager and a category, so that rules
 * about those show as "some".
 */
function holderOf(held: readonly Role[], { orgId, publicPosts, plan, routeRules, now }: Subject): Subject {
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

export async function endpointMatrix(caller: Caller, { catalog }: Call): Promise<Matrix> {
  const graph = await loadRoleGraph(caller.orgId);
  const roles = [...graph.values()];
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
