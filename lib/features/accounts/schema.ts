import { z } from "zod";
import { cents, day, line } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { itemOf } from "@/lib/resources";

export const newAccount = z.strictObject({ name: line(100) });
export const accountItem = itemOf({ name: z.string(), version: z.number() }, ["update", "delete"]);

export const newStatement = z.strictObject({
  date: day.refine((date) => date >= "1970", "Must be in 1970 or later."),
  description: line(200),
  amountCents: cents(-LIMITS.cents),
});

export const statementItem = itemOf(
  { accountId: z.string(), date: z.string(), description: z.string(), amountCents: z.number() },
  [],
);

export type StatementItem = z.infer<typeof statementItem>;
