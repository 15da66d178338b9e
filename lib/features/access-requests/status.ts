import { isFuture } from "@/lib/base/days";
import type { AccessRequest, Prisma } from "@/lib/db/prisma";
import type { Status } from "./schema";

// Nothing is written when a request's time runs out, so "expired" is never stored.

export function statusOf({ status, until }: Pick<AccessRequest, "status" | "until">, now: Date): Status {
  return status === "approved" && !isFuture(until, now) ? "expired" : (status as Status);
}

export function withStatus(status: Status, now: Date): Prisma.AccessRequestWhereInput {
  if (status === "approved") return { status, until: { gt: now } };
  if (status === "expired") return { status: "approved", until: { lte: now } };
  return { status };
}
