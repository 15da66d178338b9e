import type { Engine } from "./workload";

/** The floor: the rule as an `if`, which gives no filter, fields or explanation. */
export const byHand: Engine = {
  name: "a hand-written if",
  bind: ({ id, orgId, permissions, categoryIds }) => {
    const editOwn = permissions.has("product:edit:own");
    const editCategory = permissions.has("product:edit:category");
    const editAny = permissions.has("product:edit:any");
    return (row) => {
      if (row.orgId !== orgId || row.archived) return false;
      if (editAny || (editOwn && row.creatorId === id)) return true;
      return editCategory && row.categoryId !== null && categoryIds.includes(row.categoryId);
    };
  },
};
