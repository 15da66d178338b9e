import { z } from "zod";
import { prisma } from "./prisma";

const claims = z.object({ sub: z.string(), groups: z.array(z.string()).default([]) });

/** Replaces the user's groups, and returns their id. With group overage there is no list, which leaves them none. */
export async function storeGroups(profile: unknown): Promise<string> {
  const { sub: userId, groups } = claims.parse(profile);
  await prisma.$transaction([
    prisma.userGroup.deleteMany({ where: { userId } }),
    prisma.userGroup.createMany({ data: [...new Set(groups)].map((group) => ({ userId, group })) }),
  ]);
  return userId;
}
