import { orders } from "@/lib/features/orders";
import { route } from "@/lib/guard";

export const GET = route(orders.list);
export const POST = route(orders.create);
