import { formatAmount } from "@/lib/base/amounts";
import { CHANGED_RULE } from "@/lib/base/conflicts";
import { Problem, conflict, invalid } from "@/lib/base/problem";
import type { Order, Product } from "@/lib/db/prisma";
import { type Feature, NAME, mayUse, nameOf, resource } from "@/lib/resources";
import { products } from "../products";
import { draftOrder, orderPolicy } from "./policy";
import { newOrder, orderChanges, orderItem, ordersQuery } from "./schema";
import { otherColumns } from "./search";

const order = resource(orderPolicy, {
  path: "orders",
  item: orderItem,
  include: { placedBy: NAME, product: { select: { priceCents: true, ageRestricted: true, archived: true } } },
  show: ({ placedBy, product }, caller) => ({
    placedByName: nameOf(placedBy),
    productNow: mayUse(caller, products.read) ? product : null,
  }),
  label: ({ quantity, productName }) => `${quantity} × ${productName}`,
  draft: draftOrder,
  search: ["productName"],
  decidesAccess: false,
});

/** Copied when an order is placed or its quantity is raised. Editing the product doesn't change existing orders. */
function termsOf({
  name,
  priceCents,
  ageRestricted,
}: Product): Pick<Order, "productName" | "priceCents" | "ageRestricted"> {
  return { productName: name, priceCents, ageRestricted };
}

/** Nobody orders at a price that they didn't see. */
function checkPrice({ name, priceCents }: Product, expected: number | undefined): void {
  if (expected === undefined || expected === priceCents) return;
  const message = `${name} now costs ${formatAmount(priceCents)}, not ${formatAmount(expected)}. Nothing was saved. Send it again to order at the new price.`;
  throw new Problem(409, message, { rule: CHANGED_RULE });
}

export const orders = {
  list: order.list({
    input: ordersQuery,
    where: ({ input: { status } }) => status && { status },
    searchAlso: otherColumns,
  }),
  read: order.read(),
  create: order.create(newOrder, async ({ db, caller, input: { expectedPriceCents, ...input } }) => {
    const product = await db.product.findUnique({ where: { id: input.productId } });
    if (product === null) throw invalid("productId", "There is no such product.");
    const placed = await db.order.create({ data: { ...draftOrder(caller), ...input, ...termsOf(product) } });
    // Checked last, so that only someone who could otherwise order learns of it. It rolls the order back.
    if (product.archived) throw conflict("This product is archived and can no longer be ordered.");
    checkPrice(product, expectedPriceCents);
    return placed;
  }),
  update: order.update(orderChanges, async ({ db, id, input: { expectedPriceCents, ...input }, record }) => {
    const isMore = (input.quantity ?? record.quantity) > record.quantity;
    if (!isMore || record.productId === null) return db.order.update({ where: { id }, data: input });
    const product = await db.product.findUniqueOrThrow({ where: { id: record.productId } });
    checkPrice(product, expectedPriceCents);
    return db.order.update({ where: { id }, data: { ...input, ...termsOf(product) } });
  }),
  delete: order.delete(({ db, id }) => db.order.delete({ where: { id } })),

  // `POST orders/[id]/approve`. Passing `action: "approve"` to `db` applies the rules for "approve" in ./policy.ts, in place
  // of those for "update". An organization's writes run one at a time, so a second approval finds the order approved.
  approve: order.action("approve", ({ db, caller, id }) =>
    db.order.update({ action: "approve", where: { id }, data: { status: "approved", approvedById: caller.id } }),
  ),
  reject: order.action("reject", ({ db, caller, id }) =>
    db.order.update({ action: "reject", where: { id }, data: { status: "rejected", rejectedById: caller.id } }),
  ),
};

export const orderRecords = order.records;

export const ordersFeature: Feature = {
  api: Object.values(orders),
  pages: { orders: orders.list, "orders/new": orders.create, "orders/[id]": orders.read },
  records: [orderRecords],
};
