import { z } from "zod";
import { anyone, signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

// Each method has its own guard, and each query meets the rules for its own action.
export const GET = route<{ id: string }>(anyone, ({ db, params }) =>
  db.product.findUniqueOrThrow({ where: { id: params.id } }),
);

const changes = z.strictObject({ name: z.string().trim().min(1).max(100) });

export const PATCH = route<z.infer<typeof changes>, { id: string }>(signedIn, changes, ({ db, params, input }) =>
  db.product.update({ where: { id: params.id }, data: input }),
);

export const DELETE = route<{ id: string }>(signedIn, async ({ db, params }) => {
  await db.product.delete({ where: { id: params.id } });
});
