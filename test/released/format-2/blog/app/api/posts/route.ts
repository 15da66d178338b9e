import { anyone } from "@/lib/authz-next";
import { route } from "@/lib/guards";

export const GET = route(anyone, ({ db }) =>
  db.post.findMany({ include: { author: true, comments: true }, orderBy: { createdAt: "desc" } }),
);
