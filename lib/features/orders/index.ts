import { conflict, invalid } from "@/lib/base/problem";
import type { Order, Product } from "@/lib/db/prisma";
import { type Feature, NAME, nameOf, resource } from "@/lib/resources";
import { draftOrder, orderPolicy } from "./policy";
import { newOrder, orderChanges, orderItem } from "./schema";

const order = resource(orderPolicy, {
  path: "orders",
  item: orderItem,
  include: { placedBy: NAME },
  show: ({ placedBy }) => ({ placedByName: nameOf(placedBy) }),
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

export const orders = {
  list: order.list(),
  read: order.read(),
  create: order.create(newOrder, async ({ db, caller, input }) => {
    const product = await db.product.findUnique({ where: { id: input.productId } });
    if (product === null) throw invalid("productId", "There is no such product.");
    const placed = await db.order.create({ data: { ...draftOrder(caller), ...input, ...termsOf(product) } });
    // Checked last, so that only someone who could otherwise order learns of it. It rolls the order back.
    if (product.archived) throw conflict("This product is archived and can no longer be ordered.");
    return placed;
  }),
  update: order.update(orderChanges, async ({ db, id, input, record: { quantity, productId } }) => {
    const isMore = productId !== null && (input.quantity ?? quantity) > quantity;
    const terms = isMore && termsOf(await db.product.findUniqueOrThrow({ where: { id: productId } }));
    return db.order.update({ where: { id }, data: { ...input, ...terms } });
  }),
  delete: order.delete(({ db, id }) => db.order.delete({ where: { id } })),

  // `POST orders/[id]/approve`. Passing `action: "approve"` to `db` applies the rules for "approve" in ./policy.ts, in place
  // of those for "update". An organization's writes run one at a time, so a second approval finds the order approved.
  approve: order.action("approve", ({ db, caller, id }) =>
    db.order.update({ action: "approve", where: { id }, data: { status: "approved", approvedById: caller.id } }),
  ),
  reject: order.action("reject", ({ db, id }) =>
    db.order.update({ action: "reject", where: { id }, data: { status: "rejected" } }),
  ),
};

export const orderRecords = order.records;

export const ordersFeature: Feature = {
  api: Object.values(orders),
  pages: { orders: orders.list, "orders/new": orders.create, "orders/[id]": orders.read },
  records: [orderRecords],
};
