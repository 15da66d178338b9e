import { all, allow, deny, has, isAdult, me, not, resource } from "@/lib/access";
import type { Order, Product } from "@/lib/db";

export const orderPolicy = resource<Order & { product: Product | null }>("order", "orders").policy({
  actions: ["view", "create", "update", "delete", "approve", "reject"],
  columns: {
    placedById: "required",
    status: "required",
    product: { optional: { ageRestricted: "required", archived: "required" } },
  },
  rules: (row) => {
    // #region order-terms
    // Changing a quantity is ordering again, so it too is judged by the product as it is now.
    const mayOrder = all(has("order:create"), has("product:view"));
    const restricted = row.product.matches((product) => product.ageRestricted.is(true));
    // #endregion
    const onSale = row.product.matches((product) => product.archived.is(false));
    return [
      // #region order-view
      allow("view", "buyer", row.placedById.is(me.id)),
      allow("view", "overseer", has("order:view:any")),
      // #endregion
      // #region order-create
      allow("create", "may order", mayOrder),
      allow("update", "buyer", all(mayOrder, row.placedById.is(me.id))),
      deny(["create", "update"], "age limit", all(restricted, not(isAdult))).because(
        "Ordering this product needs a birth date on record and an age of 18.",
      ),
      // #endregion
      allow("delete", "buyer", all(has("order:create"), row.placedById.is(me.id))),
      // #region order-approve
      allow(["approve", "reject"], "approver", all(has("order:approve"), has("order:view:any"))),
      deny("approve", "own order", row.placedById.is(me.id)).because("Nobody approves their own order."),
      deny(["approve", "reject", "update", "delete"], "already approved", row.status.is("approved"))
        .because("This order has already been approved.")
        .asConflict(),
      // #endregion
      deny("reject", "own order", row.placedById.is(me.id)).because(
        "Nobody rejects their own order. Withdraw it instead.",
      ),
      deny(["approve", "reject", "update", "delete"], "already rejected", row.status.is("rejected"))
        .because("This order has been rejected.")
        .asConflict(),
      deny("update", "no longer sold", not(onSale)).because("This product can no longer be ordered.").asConflict(),
    ];
  },
});
