import { orders } from "@/lib/features/orders";
import { route } from "@/lib/guards";

export const POST = route(orders.approve);
