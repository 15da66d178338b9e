import { createHash } from "node:crypto";
import { auth } from "./auth";
import { type CallerRequest, createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, productPolicy } from "./product-policy";

async function getCaller(headers: Headers, { kind }: CallerRequest): Promise<Caller> {
  const secret = /^Bearer (.+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  const hash = secret && createHash("sha256").update(secret).digest("hex");
  // A token is for route handlers only, so it can't open a page or call an action.
  if (hash && kind !== "route") return null;
  const token = hash ? await prisma.apiToken.findUnique({ where: { hash, expiresAt: { gt: new Date() } } }) : null;

  const id = hash ? token?.holderId : (await auth())?.user?.id;
  const user = id ? await prisma.user.findUnique({ where: { id } }) : null;
  return user && { role: user.role, scopes: token ? token.scopes.split(" ") : null };
}

export const { route } = createGuards({ getCaller, prisma, policies: [productPolicy] });
