"use server";

import { orders } from "@/lib/features/orders";
import { action } from "@/lib/guards";

export const placeOrder = action(orders.create, ({ id }) => ({ goTo: `orders/${id}` }));
export const updateOrder = action(orders.update, () => ({ notice: "Saved." }));
export const approveOrder = action(orders.approve);
export const rejectOrder = action(orders.reject);
export const cancelOrder = action(orders.delete, () => ({ goTo: "orders" }));
