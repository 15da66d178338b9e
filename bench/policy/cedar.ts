import { type EntityJson, preparsePolicySet, statefulIsAuthorized } from "@cedar-policy/cedar-wasm/nodejs";
import type { Engine } from "./workload";

// Parsed once and kept inside the wasm module, so that a decision passes only its two entities.
const parsed = preparsePolicySet("products", {
  staticPolicies: `
    permit (principal, action == Action::"update", resource)
    when { principal.permissions.contains("product:edit:own") && resource.creatorId == principal.id };

    permit (principal, action == Action::"update", resource)
    when {
      principal.permissions.contains("product:edit:category") &&
      resource has categoryId && principal.categoryIds.contains(resource.categoryId)
    };

    permit (principal, action == Action::"update", resource)
    when { principal.permissions.contains("product:edit:any") };

    forbid (principal, action == Action::"update", resource) when { resource.archived };
    forbid (principal, action, resource) unless { resource.orgId == principal.orgId };`,
});
if (parsed.type === "failure") throw new Error(`Cedar refused the policies: ${parsed.errors[0]?.message}`);

export const cedar: Engine = {
  name: "Cedar (wasm)",
  bind: ({ id, orgId, permissions, categoryIds }) => {
    const principal: EntityJson = {
      uid: { type: "User", id: id ?? "" },
      attrs: { id, orgId, permissions: [...permissions], categoryIds: [...categoryIds] },
      parents: [],
    };
    return ({ id, categoryId, ...columns }) => {
      const uid = { type: "Product", id };
      const answer = statefulIsAuthorized({
        preparsedPolicySetId: "products",
        principal: principal.uid,
        action: { type: "Action", id: "update" },
        resource: uid,
        context: {},
        entities: [principal, { uid, attrs: categoryId === null ? columns : { ...columns, categoryId }, parents: [] }],
      });
      if (answer.type === "failure") throw new Error(`Cedar failed: ${answer.errors[0]?.message}`);
      return answer.response.decision === "allow";
    };
  },
};
