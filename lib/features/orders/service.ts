import type { Subject } from "@/lib/access";
import { type Caller, idOf } from "@/lib/auth/caller";
import type { Explanation } from "@/lib/authz";
import { conflict, invalid } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { Order, Product } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { productRecords } from "../products/service";
import { records } from "../records";
import { scoped } from "../scoped";
import { NAME, nameOf } from "../users/name";
import { orderPolicy } from "./policy";
import type { NewOrder, OrderChanges, OrderItem } from "./schema";

const include = { placedBy: NAME };

export const orderRecords = records(orderPolicy, {
  include,
  draft,
  label: (order) => `${order.quantity} × ${order.productName}`,
  show: (order) => ({
    productId: order.productId,
    productName: order.productName,
    priceCents: order.priceCents,
    quantity: order.quantity,
    ageRestricted: order.ageRestricted,
    status: order.status,
    placedById: order.placedById,
    placedByName: nameOf(order.placedBy),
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

/** Copied when an order is placed or its quantity is raised. Editing the product doesn't change existing orders. */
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
    const order = await scoped(caller).order.create({
      data: { ...draft(caller), ...input, ...termsOf(product) },
      include,
    });
    // Checked last, so that only someone who could otherwise order learns of it. It rolls the order back.
    if (product.archived) throw conflict("This product is archived and can no longer be ordered.");
    return orderRecords.written(caller, order);
  });
}

export function updateOrder(caller: Caller, { id, version, input }: Call<OrderChanges>): Promise<OrderItem> {
  return write(caller, async (caller) => {
    const { quantity, productId } = await orderRecords.require(caller, "update", { id, version });
    const product =
      productId && (input.quantity ?? quantity) > quantity
        ? await productRecords.require(caller, "view", { id: productId })
        : null;
    const data = { ...input, ...(product && termsOf(product)), ...NEXT_VERSION };
    return orderRecords.written(caller, await scoped(caller).order.update({ where: { id }, data, include }));
  });
}

/**
 * Writes are serialized, so among concurrent approvals the first commits and the rest find the order already approved.
 */
export function approveOrder(caller: Caller, { id, version }: Call): Promise<OrderItem> {
  return write(caller, async (caller) => {
    await orderRecords.require(caller, "approve", { id, version });
    const data = { status: "approved", approvedById: caller.id, ...NEXT_VERSION };
    return orderRecords.written(
      caller,
      await scoped(caller).order.update({ action: "approve", where: { id }, data, include }),
    );
  });
}

export function rejectOrder(caller: Caller, { id, version }: Call): Promise<OrderItem> {
  return write(caller, async (caller) => {
    await orderRecords.require(caller, "reject", { id, version });
    const data = { status: "rejected", ...NEXT_VERSION };
    return orderRecords.written(
      caller,
      await scoped(caller).order.update({ action: "reject", where: { id }, data, include }),
    );
  });
}

export function cancelOrder(caller: Caller, { id, version }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await orderRecords.require(caller, "delete", { id, version });
    await scoped(caller).order.delete({ where: { id } });
  });
}
