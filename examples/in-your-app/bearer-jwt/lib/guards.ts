import { createRemoteJWKSet, jwtVerify } from "jose";
import { z } from "zod";
import { createGuards } from "./authz-next";
import { type Caller, invoicePolicy } from "./invoice-policy";
import { prisma } from "./prisma";

// A missing setting must stop the app: without an issuer or an audience, jose would skip that check.
const env = z.object({ JWT_ISSUER: z.url(), JWT_AUDIENCE: z.string().min(1), JWT_KEYS: z.url() }).parse(process.env);
const keys = createRemoteJWKSet(new URL(env.JWT_KEYS));
const claims = z.object({ sub: z.string(), realm_access: z.object({ roles: z.array(z.string()) }).optional() });

async function getCaller(headers: Headers): Promise<Caller> {
  const token = /^Bearer (.+)$/i.exec(headers.get("authorization") ?? "")?.[1];
  if (!token) return null;
  const checks = { issuer: env.JWT_ISSUER, audience: env.JWT_AUDIENCE, algorithms: ["RS256"], requiredClaims: ["exp"] };
  const verified = await jwtVerify(token, keys, checks).catch(() => null);
  const { data } = claims.safeParse(verified?.payload);
  return data ? { id: data.sub, roles: data.realm_access?.roles ?? [] } : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [invoicePolicy] });
