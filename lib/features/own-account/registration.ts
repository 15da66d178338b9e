import type { Account } from "@/lib/access";
import { passwordAdvice } from "@/lib/authentication/password-strength";
import { hashPassword } from "@/lib/authentication/passwords";
import { spendAttempt } from "@/lib/authentication/throttle";
import { newUser } from "@/lib/authentication/users";
import { clientAddress } from "@/lib/base/origin";
import { invalid } from "@/lib/base/problem";
import { type Prisma, prisma, transaction } from "@/lib/db/prisma";
import type { Context } from "@/lib/resources";
import type { Registration } from "./schema";
import { mailVerification } from "./verification";

/**
 * Checks the strength of a new password and hashes it. Both are slow, so this is throttled and kept out of
 * transactions.
 */
export async function acceptPassword(
  password: string,
  owner: Pick<Account, "name" | "email">,
  headers: Headers,
): Promise<string> {
  await spendAttempt({ [`new password ${clientAddress(headers)}`]: 50 });
  const advice = await passwordAdvice(password, [owner.name, owner.email]);
  if (advice !== null) throw invalid("password", advice);
  return hashPassword(password);
}

export async function prepareUser(
  { name, email, password }: Registration,
  headers: Headers,
): Promise<Prisma.UserCreateManyInput> {
  return { ...newUser(name, email), passwordHash: await acceptPassword(password, { name, email }, headers) };
}

export function registerUser(data: Prisma.UserCreateManyInput, now: Date): Promise<Account> {
  return transaction(async () => {
    if (await prisma().user.count({ where: { email: data.email } }))
      throw invalid("email", "This address already has an account. Sign in instead.");
    const account = await prisma().user.create({
      data,
      select: { id: true, name: true, email: true, superuser: true },
    });
    await mailVerification(account, now);
    return account;
  });
}

export async function signUp({ caller: { now }, input, headers }: Context<Registration>): Promise<void> {
  await registerUser(await prepareUser(input, headers), now);
}
