import { Problem } from "@/lib/base/problem";
import { prisma } from "@/lib/db/prisma";
import { documentId, folderId } from "@/lib/demo/documents";
import { userId } from "@/lib/demo/personas";
import { productId } from "@/lib/demo/trade";
import { postId, roomId } from "@/lib/demo/writing";
import { openLink } from "@/lib/features/links/open";
import { personPolicy } from "@/lib/features/people/policy";
import { dbFor } from "@/lib/writes/db";
import { callerOf } from "../calls";

const DEMO = { document: documentId, folder: folderId, room: roomId, post: postId, product: productId };

/** What some people can do to the demo's records between them, what their links open, and where they have a foothold. */
export async function reachOf(personas, links) {
  const reach = [];
  const ownIds = personas.map((persona) => userId[persona]);
  for (const persona of [...personas, "a stranger"]) {
    const client = dbFor(await callerOf(persona));
    for (const [model, ids] of Object.entries(DEMO)) {
      const where = { id: { in: Object.values(ids) } };
      for (const { id, can } of await client[model].findMany({ where, select: { id: true }, can: ["update"] })) {
        reach.push(`${persona === "a stranger" ? "publicly " : ""}view ${model} ${id}`);
        if (can.update) reach.push(`update ${model} ${id}`);
      }
    }
    const people = await client.$using(personPolicy).membership.findMany({ where: { userId: { notIn: ownIds } } });
    reach.push(...people.map((person) => `view person ${person.userId}`));
  }

  for (const secret of links.values()) {
    const opened = await openLink({ caller: await callerOf("a stranger"), params: { secret } }).catch((error) => {
      if (!(error instanceof Problem)) throw error;
    });
    if (opened) reach.push(`view document ${(await prisma().document.findFirst({ where: { body: opened.body } })).id}`);
  }

  // Whoever owns a folder sees all that is put into it later.
  const footholds = await prisma().folder.findMany({
    where: { ownerId: { in: ownIds }, parentId: { in: Object.values(folderId) } },
  });
  return [...reach, ...footholds.map(({ parentId }) => `update folder ${parentId}`)];
}
