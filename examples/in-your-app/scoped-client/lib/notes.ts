import { createScope } from "./authz-prisma";
import { type Caller, notePolicy } from "./note-policy";
import { prisma } from "./prisma";

// A guard gives you such a client as `db`. Anywhere else, make one for the caller.
const scope = createScope({ prisma, policies: [notePolicy] });

/** With a plain Prisma client, this would empty the table. */
export async function clearNotes(caller: Caller): Promise<number> {
  const { count } = await scope(caller).note.deleteMany();
  return count;
}
