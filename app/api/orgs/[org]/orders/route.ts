import { orders } from "@/lib/features/orders";
import { route } from "@/lib/guards";

export const GET = route(orders.list);
export const POST = route(orders.create);
