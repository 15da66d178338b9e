import { recordRefusal } from "@/lib/audit/refusals";
import type { Caller } from "@/lib/auth/caller";
import type { Problem } from "@/lib/base/problem";
import { type Gate, type Params, isInOrganization } from "@/lib/endpoints/gate";

export function auditRefusal(problem: Problem, caller: Caller, gate: Gate, params: Params): Promise<void> {
  const address = Object.values(params).join("/");
  return recordRefusal(caller, {
    orgId: caller.orgId,
    kind: "refusal",
    action: gate.route,
    // An address outside an organization can hold a secret, such as an invitation's.
    target: isInOrganization(gate) ? address.replace(/[^\w./-]/g, "?").slice(0, 200) : "",
    detail: [problem.status, problem.details.rule].filter(Boolean).join(" "),
    outsider: caller.id === null,
  });
}
