import { anyone } from "@/lib/authz-next";
import { route } from "@/lib/guards";

export const GET = route(anyone, ({ db }) => db.article.findMany({ select: { id: true } }));
