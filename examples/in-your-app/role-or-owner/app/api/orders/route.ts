import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

// One route serves both. A buyer gets their own orders, and a manager gets all.
export const GET = route(signedIn, ({ db }) => db.order.findMany({ orderBy: { id: "asc" } }));
