import { beforeEach, expect, test } from "vitest";
import { createScope } from "@/lib/authz-prisma";
import { watched } from "./watched";
import { ann, postPolicy, prisma, refusal, reset } from "./world";

// The post is locked after the check and before the statement. concurrency.test.ts does so from another connection.

beforeEach(reset);

const where = { id: 2 };
const data = { title: "New", locked: false };

function lockingBefore(statement) {
  const lock = ({ client, method }) =>
    method === statement && client.post.updateMany({ where, data: { locked: true } });
  return createScope({ prisma: watched(prisma, lock), policies: [postPolicy()] })(ann);
}

test.each([
  ["update", () => lockingBefore("update").post.update({ where, data })],
  ["delete", () => lockingBefore("delete").post.delete({ where })],
])("%s is a 409", async (_, write) => {
  expect(await refusal(write)).toEqual({
    status: 409,
    message: "Someone else changed this at the same moment. Try again.",
  });
});

test("updateMany skips the row", async () => {
  expect(await lockingBefore("updateManyAndReturn").post.updateMany({ where, data })).toEqual({ count: 0 });
  expect(await prisma.post.findUnique({ where })).toMatchObject({ title: "Ann's draft" });
});
