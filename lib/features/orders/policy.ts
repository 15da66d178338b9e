import { all, allow, deny, has, isAdult, me, not, resource } from "@/lib/access";
import type { Order } from "@/lib/db";

export const orderPolicy = resource<Order>("order", "orders").policy({
  actions: ["view", "create", "update", "delete", "approve"],
  columns: { placedById: "required", status: "required", ageRestricted: "required" },
  rules: (row) => [
    // #region order-view
    allow("view", "buyer", row.placedById.is(me.id)),
    allow("view", "overseer", has("order:view:any")),
    // #endregion
    // #region order-create
    allow("create", "may order", has("order:create")),
    allow(["update", "delete"], "buyer", all(has("order:create"), row.placedById.is(me.id))),
    deny(["create", "update"], "age limit", all(row.ageRestricted.is(true), not(isAdult))).because(
      "Ordering this product needs a birth date on record and an age of 18.",
    ),
    // #endregion
    // #region order-approve
    allow("approve", "approver", all(has("order:approve"), has("order:view:any"))),
    deny("approve", "own order", row.placedById.is(me.id)).because("Nobody approves their own order."),
    deny(["approve", "update", "delete"], "already approved", row.status.is("approved"))
      .because("This order has already been approved.")
      .asConflict(),
    // #endregion
  ],
});
