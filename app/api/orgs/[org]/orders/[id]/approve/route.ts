import { orders } from "@/lib/features/orders";
import { route } from "@/lib/http";

export const POST = route(orders.approve);
