import type { Account, Caller } from "@/lib/auth/caller";
import { passwordAdvice } from "@/lib/auth/password-strength";
import { hashPassword } from "@/lib/auth/passwords";
import { spendAttempt } from "@/lib/auth/throttle";
import { newUser } from "@/lib/auth/users";
import { clientAddress } from "@/lib/base/origin";
import { invalid } from "@/lib/base/problem";
import { type Prisma, db, transaction } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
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
    if (await db().user.count({ where: { email: data.email } }))
      throw invalid("email", "This address already has an account. Sign in instead.");
    const account = await db().user.create({ data, select: { id: true, name: true, email: true, superuser: true } });
    await mailVerification(account, now);
    return account;
  });
}

export async function signUp({ now }: Caller, { input, headers }: Call<Registration>): Promise<void> {
  await registerUser(await prepareUser(input, headers), now);
}
