import { beforeAll, expect, test } from "vitest";
import { allow, deny, not } from "@/lib/authz";
import { ann, as, authz, idsWhere, openPolicy, prisma } from "./world";

// A column that may be null has three values, so "not true" is more than "false".

beforeAll(() =>
  prisma.run.createMany({
    data: [
      { id: 1, can: true },
      { id: 2, can: false },
      { id: 3, can: null },
    ],
  }),
);

test.each([
  ["a deny on true", openPolicy("Run", (run) => [deny("view", "it", run.can.is(true))]), [2n, 3n]],
  ["a deny on not true", openPolicy("Run", (run) => [deny("view", "it", not(run.can.is(true)))]), [1n]],
  ["an allow on not false", authz.policy("Run", (run) => [allow("view", "it", not(run.can.is(false)))]), [1n, 3n]],
])("%s", async (_, runs, expected) => {
  expect(await idsWhere(as(ann, runs).run)).toEqual(expected);
});
