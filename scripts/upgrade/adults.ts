import { adultFrom } from "@/lib/base/days";
import { prisma } from "@/lib/db/prisma";

/** Fills in `adultFrom` for each stored birth date. */
export async function noteEighteenthBirthdays(): Promise<void> {
  const members = await prisma().membership.findMany({
    where: { birthDate: { not: null }, adultFrom: null },
    select: { orgId: true, userId: true, birthDate: true },
  });
  for (const where of members) {
    await prisma().membership.updateMany({ where, data: { adultFrom: adultFrom(where.birthDate) } });
  }
}
