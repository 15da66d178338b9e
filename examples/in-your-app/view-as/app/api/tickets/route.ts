import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

export const GET = route(signedIn, ({ db }) => db.ticket.findMany({ orderBy: { id: "asc" } }));
