import { encode } from "next-auth/jwt";
import { type TestClient, callWith } from "@/lib/authz-next/testing";

const COOKIE = "authjs.session-token";

/** The cookie that next-auth would give this user. Set AUTH_SECRET for the tests. */
export async function sessionCookie(id: string, claims: object = {}): Promise<string> {
  const token = await encode({ token: { sub: id, ...claims }, secret: String(process.env.AUTH_SECRET), salt: COOKIE });
  return `${COOKIE}=${token}`;
}

export async function signedInAs(id: string, claims?: object): Promise<TestClient> {
  return callWith({ cookie: await sessionCookie(id, claims) });
}
