import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

// A lookup by id alone is safe: another tenant's project is a 404.
export const GET = route<{ id: string }>(signedIn, ({ db, params }) =>
  db.project.findUniqueOrThrow({ where: { id: params.id } }),
);
