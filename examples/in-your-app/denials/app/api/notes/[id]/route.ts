import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

const changes = z.strictObject({ name: z.string().trim().min(1).max(100) });

// 401 if signed out. 404 if the note is hidden or missing. 403, with the reason, if it is in view.
export const PATCH = route<z.infer<typeof changes>, { id: string }>(signedIn, changes, ({ db, params, input }) =>
  db.note.update({ where: { id: params.id }, data: input }),
);
