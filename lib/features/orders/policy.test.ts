import { expect, test } from "vitest";
import { NOW, decider, explainer, holding, isRuledBy, lacking, member, superuser } from "@/test/callers";
import { orderPolicy } from "./policy";

const product = { ageRestricted: false, archived: false };
const buyerFrom = (adultFrom, orgId = "acme") => ({ memberships: [{ orgId, adultFrom }] });
const usual = {
  placedById: "bob",
  status: "pending",
  productId: "tent",
  product,
  ageRestricted: false,
  placedBy: buyerFrom(null),
};
const decide = decider(orderPolicy, usual);
const explain = explainer(orderPolicy, usual);
const buyer = holding("order:create", "product:view");
const own = { placedById: "ann" };

test("an order is seen by whoever placed it, or with order:view:any", () => {
  expect(decide(member(), "view", own)).toBe("+buyer");
  expect(decide(holding("order:view:any"), "view")).toBe("+overseer");
  expect(decide(lacking("order:view:any"), "view")).toBe("-");
});

test("ordering needs order:create, and sight of the catalogue", () => {
  expect(decide(buyer, "create", own)).toBe("+may order");
  expect(decide(buyer, "create", { ...own, placedById: "bob" })).toBe("-");
  expect(decide(buyer, "create", { ...own, status: "approved" })).toBe("-");
  expect(decide(lacking("order:create"), "create", own)).toBe("-");
  for (const action of ["create", "update"]) expect(decide(lacking("product:view"), action, own)).toBe("-");
});

test.each(["update", "delete"])("only its buyer may %s an order", (action) => {
  expect(decide(buyer, action, own)).toBe("+buyer");
  expect(decide(lacking(), action)).toBe("-");
  expect(decide(lacking("order:create"), action, own)).toBe("-");
});

test.each(["create", "update"])("to %s an age-restricted order needs a known age of 18", (action) => {
  const aged = (age) => ({ ...buyer, age });
  const restricted = { ...own, product: { ...product, ageRestricted: true } };
  expect(explain(aged(18), action, restricted).allowed).toBe(true);
  expect(explain(aged(17), action, own).allowed).toBe(true);
  for (const age of [17, null]) {
    expect(explain(aged(age), action, restricted)).toMatchObject({
      allowed: false,
      rule: "age limit",
      reason: expect.stringContaining("18"),
    });
  }
});

test.each([{ ...product, archived: true }, null])("an order for %j can be withdrawn but not changed", (product) => {
  expect(explain(buyer, "update", { ...own, product })).toMatchObject({
    allowed: false,
    conflict: true,
    rule: "no longer sold",
    reason: "This product can no longer be ordered.",
  });
  expect(decide(holding("order:create"), "delete", { ...own, product })).toBe("+buyer");
});

test("an approver approves what they can see, and never their own order", () => {
  expect(decide(holding("order:approve", "order:view:any"), "approve")).toBe("+approver");
  expect(decide(lacking("order:approve"), "approve")).toBe("-");
  expect(decide(lacking("order:view:any"), "approve")).toBe("-");
  expect(explain(superuser, "approve", own)).toMatchObject({
    allowed: false,
    rule: "own order",
    reason: "Nobody approves their own order.",
  });
});

test("the age limit holds at approval, by the product as it is now, or as it was when it was deleted", () => {
  const approver = holding("order:approve", "order:view:any");
  const restricted = { product: { ...product, ageRestricted: true } };
  const deleted = { productId: null, product: null };
  const tomorrow = new Date(NOW.getTime() + 86_400_000);
  for (const order of [restricted, { ...deleted, ageRestricted: true }]) {
    expect(decide(approver, "approve", { ...order, placedBy: buyerFrom(NOW) })).toBe("+approver");
    for (const placedBy of [buyerFrom(tomorrow), buyerFrom(null), buyerFrom(NOW, "globex"), { memberships: [] }]) {
      expect(decide(approver, "approve", { ...order, placedBy })).toBe("-age limit");
      expect(decide(approver, "reject", { ...order, placedBy })).toBe("+approver");
    }
  }
  expect(decide(approver, "approve", deleted)).toBe("+approver");
  expect(decide(approver, "approve", { ageRestricted: true })).toBe("+approver");
});

test("the explanation of an order for any other product doesn't say how old its buyer is", () => {
  const told = (adultFrom) => explain(holding("order:view:any"), "approve", { placedBy: buyerFrom(adultFrom) });
  expect(told(NOW)).toEqual(told(null));
});

test("an approver rejects what they can see, and never their own order", () => {
  expect(decide(holding("order:approve", "order:view:any"), "reject")).toBe("+approver");
  expect(decide(lacking("order:approve"), "reject")).toBe("-");
  expect(decide(lacking("order:view:any"), "reject")).toBe("-");
  expect(explain(superuser, "reject", own)).toMatchObject({
    allowed: false,
    rule: "own order",
    reason: expect.stringContaining("Withdraw"),
  });
});

test.each(["approve", "reject", "update", "delete"])("to %s a rejected order is a conflict", (action) => {
  expect(explain(superuser, action, { status: "rejected" })).toMatchObject({
    allowed: false,
    conflict: true,
    rule: "already rejected",
    reason: expect.stringContaining("been rejected"),
  });
});

test.each(["approve", "reject", "update", "delete"])("to %s an approved order is a conflict", (action) => {
  expect(explain(superuser, action, { status: "approved" })).toMatchObject({
    allowed: false,
    conflict: true,
    rule: "already approved",
    reason: expect.stringContaining("already been approved"),
  });
});

test("it is the policy of order, at orders", () => {
  expect(orderPolicy.type).toBe("order");
  expect(isRuledBy(orderPolicy, "approve", "POST orders/[id]/approve")).toBe(true);
});
