import { z } from "zod";
import { procedure, router } from "./trpc";

export const appRouter = router({
  notes: procedure.query(({ ctx }) => ctx.db.note.findMany()),
  deleteNote: procedure.input(z.string()).mutation(({ ctx, input: id }) => ctx.db.note.delete({ where: { id } })),
});
