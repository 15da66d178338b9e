import {
  type Caller,
  all,
  allow,
  any,
  deny,
  described,
  has,
  idOf,
  isAdult,
  me,
  not,
  policy,
  routeLimitsFor,
} from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import type { Order, Product } from "@/lib/db/prisma";

const APPROVED = "This order has already been approved.";
const REJECTED = "This order has been rejected.";

export const orderPolicy = policy(
  "Order",
  {
    actions: ["view", "create", "update", "delete", "approve", "reject"],
    version: "version",
    extraRules: routeLimitsFor("orders"),
  },
  (order) => {
    // Changing a quantity is ordering again, so it too is checked against the product as it is now.
    const mayOrder = all(has("order:create"), has("product:view"));
    const restricted = order.product.matches((product) => product.ageRestricted.is(true));
    const onSale = described(
      "the product is on sale",
      order.product.matches((product) => product.archived.is(false)),
      "the product is archived or deleted",
    );
    // A deleted product leaves its last age limit on its orders.
    const deleted = order.productId.isNull();
    const buyerIsAdult = order.placedBy.matches((buyer) =>
      buyer.memberships.some((member) =>
        all(member.orgId.is(me.orgId), not(member.adultFrom.isNull()), member.adultFrom.lte(me.now)),
      ),
    );
    const buyerTooYoung = described(
      "its product is age-restricted, and its buyer isn't known to be 18 or older",
      all(any(all(not(deleted), restricted), all(deleted, order.ageRestricted.is(true))), not(buyerIsAdult)),
      "no age limit keeps its buyer from its product",
    );
    return [
      allow("view", "buyer", order.placedById.is(me.id)),
      allow("view", "overseer", has("order:view:any")),
      allow("create", "may order", all(mayOrder, order.placedById.is(me.id), order.status.is("pending"))),
      allow("update", "buyer", all(mayOrder, order.placedById.is(me.id))),
      deny(["create", "update"], "age limit", all(restricted, not(isAdult))).because(
        "Ordering this product needs a birth date on record and an age of 18.",
      ),
      allow("delete", "buyer", all(has("order:create"), order.placedById.is(me.id))),
      allow(["approve", "reject"], "approver", all(has("order:approve"), has("order:view:any"))),
      deny("approve", "own order", order.placedById.is(me.id)).because("Nobody approves their own order."),
      deny("approve", "age limit", all(order.status.is("pending"), buyerTooYoung))
        .because(
          "The product is age-restricted, and its buyer isn't known to be 18 or older. This order can only be rejected.",
        )
        .beforeOnly(),
      deny(["approve", "reject"], "already approved", order.status.is("approved"))
        .because(APPROVED)
        .asConflict()
        .beforeOnly(),
      deny(["update", "delete"], "already approved", order.status.is("approved")).because(APPROVED).asConflict(),
      deny("reject", "own order", order.placedById.is(me.id)).because(
        "Nobody rejects their own order. Withdraw it instead.",
      ),
      deny(["approve", "reject"], "already rejected", order.status.is("rejected"))
        .because(REJECTED)
        .asConflict()
        .beforeOnly(),
      deny(["update", "delete"], "already rejected", order.status.is("rejected")).because(REJECTED).asConflict(),
      deny("update", "no longer sold", not(onSale)).because("This product can no longer be ordered.").asConflict(),
    ];
  },
);

/** The order that the caller would be placing, as the policy sees it. */
export function draftOrder(caller: Caller): Pick<Order, "orgId" | "placedById" | "status"> {
  return { orgId: caller.orgId, placedById: idOf(caller), status: "pending" };
}

export function explainOrdering(caller: Caller, product: Pick<Product, "ageRestricted" | "archived">): Explanation {
  return orderPolicy.for(caller).explain("create", { ...draftOrder(caller), product });
}
