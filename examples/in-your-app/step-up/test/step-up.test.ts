import assert from "node:assert/strict";
import { test } from "node:test";
import { setIban } from "@/app/payouts/actions";
import type { Outcome } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("only a recent sign-in changes where money goes", async () => {
  await prisma.payout.create({ data: { id: "main", iban: "DE01", ownerId: "alice" } });
  const change = async (signedInAt?: number): Promise<Outcome<unknown>> =>
    (await signedInAs("alice", { signedInAt })).action(() => setIban({ id: "main", iban: "DE02" }));

  assert.equal((await change(Date.now() - 11 * 60_000)).rule, "step-up");
  assert.equal((await change(undefined)).rule, "step-up");
  assert.equal((await prisma.payout.findFirstOrThrow()).iban, "DE01");
  assert.equal((await change(Date.now())).status, 200);
});
