import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

// There is nothing to add: `route` refuses a write that a browser sent from another origin. Never write in a GET.
export const POST = route(signedIn, z.object({ text: z.string().max(1000) }), ({ db, caller, input }) =>
  db.note.create({ data: { ...input, ownerId: caller.id } }),
);
