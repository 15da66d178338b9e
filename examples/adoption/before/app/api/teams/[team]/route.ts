import { prisma } from "@/lib/prisma";
import { userOf } from "@/lib/session";

export async function GET(request: Request, { params }: { params: Promise<{ team: string }> }): Promise<Response> {
  const user = await userOf(request.headers);
  if (!user) return new Response(null, { status: 401 });
  const teamSlug = (await params).team;
  if (!(await prisma.member.count({ where: { teamSlug, userId: user.id } })))
    return new Response(null, { status: 404 });
  return Response.json(await prisma.list.findMany({ where: { teamSlug }, include: { todos: true } }));
}
