import { anyone, signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

export const GET = route<{ id: string }>(anyone, ({ db, params }) =>
  db.product.findUniqueOrThrow({ where: { id: params.id } }),
);

export const DELETE = route<{ id: string }>(signedIn, async ({ db, params }) => {
  await db.product.delete({ where: { id: params.id } });
});
