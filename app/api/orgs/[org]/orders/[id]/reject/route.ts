import { orders } from "@/lib/features/orders";
import { route } from "@/lib/guard";

export const POST = route(orders.reject);
