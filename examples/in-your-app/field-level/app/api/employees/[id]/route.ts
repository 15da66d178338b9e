import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

// A field that the caller may not view is absent from the row.
export const GET = route<{ id: string }>(signedIn, ({ db, params }) =>
  db.employee.findUniqueOrThrow({ where: { id: params.id } }),
);

const changes = z.strictObject({ phone: z.string().max(30), salary: z.int32().min(0) }).partial();

// One refused field refuses the whole write, with a 403 that names it.
export const PATCH = route<z.infer<typeof changes>, { id: string }>(signedIn, changes, ({ db, params, input }) =>
  db.employee.update({ where: { id: params.id }, data: input }),
);
