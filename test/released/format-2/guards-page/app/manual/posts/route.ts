// docs/guards.md: "Route handlers"
import { z } from "zod";
import { anyone, signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

export const GET = route(anyone, ({ db }) => db.post.findMany({ take: 25 }));

export const POST = route(signedIn, z.object({ title: z.string() }), ({ caller, db, input }) =>
  db.post.create({ data: { title: input.title, authorId: caller.id } }),
);
