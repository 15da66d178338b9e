import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

const changes = z.strictObject({ name: z.string().trim().min(1).max(100) });

export const PATCH = route<z.infer<typeof changes>, { id: string }>(signedIn, changes, ({ db, params, input }) =>
  db.folder.update({ where: { id: params.id }, data: input }),
);
