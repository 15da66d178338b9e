import { adultFrom } from "@/lib/base/days";
import { type Membership, prisma } from "@/lib/db/prisma";

/** Keeps `adultFrom` in step with the birth date. No policy lets anyone read or write it, so this uses the unscoped client. */
export async function noteAdultFrom({ orgId, userId, birthDate }: Membership): Promise<void> {
  await prisma().membership.updateMany({ where: { orgId, userId }, data: { adultFrom: adultFrom(birthDate) } });
}
