import { collection } from "@/lib/endpoints/collection";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome, members } from "@/lib/endpoints/gate";
import { orderPolicy } from "./policy";
import { newOrder, orderChanges, orderItem } from "./schema";
import { approveOrder, cancelOrder, orderRecords, placeOrder, rejectOrder, updateOrder } from "./service";

const endpoints = collection("orders", orderPolicy, orderItem);

export const orders = {
  list: endpoints.list(orderRecords),
  read: endpoints.read(orderRecords),
  create: endpoints.create(newOrder, placeOrder),
  update: endpoints.update(orderChanges, updateOrder),
  delete: endpoints.delete(cancelOrder),
  approve: endpoint("POST orders/[id]/approve", {
    summary: "Approve one order",
    entry: members,
    about: maySome(orderPolicy, "approve"),
    output: orderItem,
    run: approveOrder,
  }),
  reject: endpoint("POST orders/[id]/reject", {
    summary: "Reject one order",
    entry: members,
    about: maySome(orderPolicy, "reject"),
    output: orderItem,
    run: rejectOrder,
  }),
};

export const ordersFeature: Feature = {
  api: Object.values(orders),
  pages: { orders: orders.list, "orders/new": orders.create, "orders/[id]": orders.read },
  records: [orderRecords],
};
