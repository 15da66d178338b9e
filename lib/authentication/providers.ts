import { CredentialsSignin } from "next-auth";
import type { Provider } from "next-auth/providers";
import Credentials from "next-auth/providers/credentials";
import { email } from "@/lib/base/input";
import { clientAddress } from "@/lib/base/origin";
import { Problem } from "@/lib/base/problem";
import { settings } from "@/lib/base/settings";
import { prisma } from "@/lib/db/prisma";
import { checkPassword } from "./password-sign-in";

/** The one kind of error that next-auth passes on with its meaning intact. */
export class Throttled extends CredentialsSignin {
  override code = "throttled";

  constructor(readonly problem: Problem) {
    super();
  }
}

const password = Credentials({
  credentials: { email: {}, password: {} },
  async authorize(typed, request) {
    const id = await checkPassword(typed.email, typed.password, clientAddress(request.headers)).catch(
      (error: unknown) => {
        throw error instanceof Problem ? new Throttled(error) : error;
      },
    );
    return id === null ? null : { id };
  },
});

/** Signs in without a password, and only ever as a demo account. */
const persona = Credentials({
  id: "persona",
  credentials: { email: {} },
  authorize: (typed) =>
    prisma().user.findFirst({
      where: { email: email.safeParse(typed.email).data ?? "", demo: true },
      select: { id: true },
    }),
});

/** Outside the demo the persona provider isn't registered at all, so no request can reach it. */
export function providers(): Provider[] {
  return settings().demo ? [password, persona] : [password];
}
