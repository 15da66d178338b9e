import { newEnforcer, newModelFromString } from "casbin";
import type { Engine } from "./workload";

// Attributes in the matcher and no policy lines: Casbin's cheapest form, one evaluation for each decision.
const enforcer = await newEnforcer(
  newModelFromString(`
[request_definition]
r = sub, obj, act

[policy_definition]
p = sub, obj, act

[policy_effect]
e = some(where (p.eft == allow))

[matchers]
m = r.act == "update" && r.obj.orgId == r.sub.orgId && !r.obj.archived && (r.sub.editAny || \
(r.sub.editOwn && r.obj.creatorId == r.sub.id) || (r.sub.editCategory && among(r.obj.categoryId, r.sub.categoryIds)))
`),
);
await enforcer.addFunction("among", (value: string, values: readonly string[]) => values.includes(value));

export const casbin: Engine = {
  name: "Casbin",
  bind: ({ id, orgId, permissions, categoryIds }) => {
    const caller = {
      id,
      orgId,
      categoryIds,
      editOwn: permissions.has("product:edit:own"),
      editCategory: permissions.has("product:edit:category"),
      editAny: permissions.has("product:edit:any"),
    };
    return (row) => enforcer.enforceSync(caller, row, "update");
  },
};
