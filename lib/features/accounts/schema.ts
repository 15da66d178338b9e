import { z } from "zod";
import { cents, day, line } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { itemOf } from "@/lib/endpoints/paging";

export const newStatement = z.strictObject({
  date: day.refine((date) => date >= "1970", "Must be in 1970 or later."),
  description: line(200),
  amountCents: cents(-LIMITS.cents),
});

export const statementItem = itemOf(
  { accountId: z.string(), date: z.string(), description: z.string(), amountCents: z.number() },
  [],
);

export type NewStatement = z.infer<typeof newStatement>;
export type StatementItem = z.infer<typeof statementItem>;
