import { orders } from "@/lib/features/orders";
import { route } from "@/lib/guards";

export const GET = route(orders.read);
export const PATCH = route(orders.update);
export const DELETE = route(orders.delete);
