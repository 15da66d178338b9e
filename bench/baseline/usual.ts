import { type NextFetchEvent, type NextRequest, NextResponse } from "next/server";
import NextAuth, { type Session } from "next-auth";
import { prisma } from "@/lib/db/prisma";
import { orgId } from "@/lib/demo/personas";
import { unguardedList } from "./list";

// The usual recipe at its leanest: `auth()` and one membership query in the proxy, and both again in the handler.

const { auth } = NextAuth({
  providers: [],
  trustHost: true,
  callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub } }) },
});

async function mayList(session: Session | null): Promise<boolean> {
  const userId = session?.user?.id;
  if (userId === undefined) return false;
  const roles = { some: { role: { active: true, permissions: { contains: "product:view" } } } };
  const where = { orgId: orgId.acme, userId, active: true, roles };
  return (await prisma().membership.findFirst({ where, select: { userId: true } })) !== null;
}

const forbidden = (): Response => new Response(null, { status: 403 });

export const usualProxy = auth(async (request) =>
  (await mayList(request.auth)) ? NextResponse.next() : forbidden(),
) as unknown as (request: NextRequest, event: NextFetchEvent) => Promise<Response>;

export async function usualList(): Promise<Response> {
  return (await mayList(await auth())) ? unguardedList() : forbidden();
}
