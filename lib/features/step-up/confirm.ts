import { accountOf } from "@/lib/access";
import { confirmedUntil } from "@/lib/access/step-up";
import { record } from "@/lib/audit/events";
import { forgetConfirmation } from "@/lib/authentication/sessions";
import { signInMethodsOf } from "@/lib/authentication/sign-in-methods";
import { Problem, invalid } from "@/lib/base/problem";
import type { Context } from "@/lib/resources";
import type { Confirmation, StepUpStatus } from "./schema";

export async function readStatus({ caller }: Context): Promise<StepUpStatus> {
  return {
    confirmSensitive: caller.confirmSensitive,
    confirmedUntil: confirmedUntil(caller)?.toISOString() ?? null,
    methods: await signInMethodsOf(accountOf(caller).id),
  };
}

/**
 * Confirming is signing in again, so wrong passwords are throttled and logged in the same way. It also replaces the
 * session, so a cookie that was stolen earlier stops working instead of gaining the confirmation.
 */
export async function confirmWithPassword({ caller, input }: Context<Confirmation>): Promise<void> {
  const { id, email } = accountOf(caller);
  if (email === null || !(await signInMethodsOf(id)).includes("password")) {
    throw invalid("password", "Your account has no password. Confirm with the company directory.");
  }
  // next-auth loads only inside Next.js, and scripts import this file too.
  const { signInWith } = await import("@/lib/authentication/sign-in");
  await signInWith("credentials", { email, password: input.password }).catch((error: unknown) => {
    throw error instanceof Problem && error.status === 400 ? invalid("password", "That is not your password.") : error;
  });
  await record(caller, { orgId: caller.orgId, kind: "sign-in", action: "step-up", target: id, detail: "password" });
}

export function endConfirmation({ caller }: Context): Promise<void> {
  return forgetConfirmation(caller.credential);
}
