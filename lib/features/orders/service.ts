import type { Subject } from "@/lib/access";
import { recordChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import type { Explanation } from "@/lib/authz";
import { conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { type Order, type Product, db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { productRecords } from "../products/service";
import { orderPolicy } from "./policy";
import type { NewOrder, OrderChanges, OrderItem } from "./schema";

export const orderRecords = records({
  policy: orderPolicy,
  load: (query) =>
    db().order.findMany({
      ...query,
      include: { placedBy: { select: { name: true } }, product: true },
    }),
  count: (query) => db().order.count(query),
  label: (order) => `${order.quantity} × ${order.productName}`,
  show: (order) => ({
    productId: order.productId,
    productName: order.productName,
    priceCents: order.priceCents,
    quantity: order.quantity,
    ageRestricted: order.ageRestricted,
    status: order.status,
    placedById: order.placedById,
    placedByName: order.placedBy.name,
    approvedById: order.approvedById,
    createdAt: order.createdAt.toISOString(),
    version: order.version,
  }),
});

type Goods = Pick<Product, "ageRestricted" | "archived">;

/** The order that the caller would be placing, as the policy sees it. */
function draft(caller: Subject): Pick<Order, "orgId" | "placedById" | "status"> {
  return { orgId: caller.orgId, placedById: idOf(caller), status: "pending" };
}

/** Copied when an order is placed or its quantity is raised. A change to the product alone does not reach it. */
function termsOf({
  name,
  priceCents,
  ageRestricted,
}: Product): Pick<Order, "productName" | "priceCents" | "ageRestricted" | "search"> {
  return { productName: name, priceCents, ageRestricted, search: searchText(name) };
}

export function explainOrdering(caller: Subject, product: Goods): Explanation {
  return orderPolicy.for(caller).explain("create", { ...draft(caller), product });
}

export function placeOrder(caller: Caller, { input }: Call<NewOrder>): Promise<OrderItem> {
  return write(caller, async (caller) => {
    const product = await productRecords.find(caller, input.productId);
    if (product === null) throw invalid("productId", "There is no such product.");
    authorize(caller, orderPolicy, "create", { ...draft(caller), product });
    if (product.archived) throw conflict("This product is archived and can no longer be ordered.");

    const { id } = await db().order.create({ data: { ...draft(caller), ...input, ...termsOf(product) } });
    await recordChange(caller, "order.create", id);
    return orderRecords.written(caller, id);
  });
}

export function updateOrder(caller: Caller, { id, version, input }: Call<OrderChanges>): Promise<OrderItem> {
  return write(caller, async (caller) => {
    const { quantity, product } = await orderRecords.require(caller, "update", { id, version });
    const terms = product && (input.quantity ?? quantity) > quantity ? termsOf(product) : {};
    await db().order.update({ where: { id }, data: { ...input, ...terms, ...NEXT_VERSION } });
    await recordChange(caller, "order.update", id, input);
    return orderRecords.written(caller, id);
  });
}

// #region approve-order
/** Writes take turns, so of many approvals at once the first commits and the rest find the order approved. */
export function approveOrder(caller: Caller, { id, version }: Call): Promise<OrderItem> {
  return write(caller, async (caller) => {
    await orderRecords.require(caller, "approve", { id, version });
    await db().order.update({ where: { id }, data: { status: "approved", approvedById: caller.id, ...NEXT_VERSION } });
    await recordChange(caller, "order.approve", id);
    return orderRecords.written(caller, id);
  });
}
// #endregion

export function rejectOrder(caller: Caller, { id, version }: Call): Promise<OrderItem> {
  return write(caller, async (caller) => {
    await orderRecords.require(caller, "reject", { id, version });
    await db().order.update({ where: { id }, data: { status: "rejected", ...NEXT_VERSION } });
    await recordChange(caller, "order.reject", id);
    return orderRecords.written(caller, id);
  });
}

export function cancelOrder(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await orderRecords.require(caller, "delete", { id, version });
    await db().order.delete({ where: { id } });
    await recordChange(caller, "order.delete", id);
  });
}
