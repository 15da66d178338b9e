import { AUDIT_TABLES } from "@/lib/db/audit-triggers";
import { storedData } from "@/test/database";
import { withSql } from "@/test/sql";
import { client, expect, postId, prisma, succeeds, test, userId } from "../support";
import { clientAs } from "../support/client";
import { keyward } from "../support/server";
import { dataOf } from "./support";

test("reset-demo puts a running demo back as it began, and signs everyone out @slow", async ({ launch }) => {
  const server = await launch();
  const owner = await clientAs(server.url, "owner");
  await succeeds(owner.delete(`posts/${postId.memberPost}`), 204);
  await succeeds(owner.patch(`members/${userId.member}`, { roles: ["finance"] }));
  const added = await succeeds(owner.post("posts", { title: "Added", body: "Since the start." }), 201);

  const { status, output } = await keyward(["reset-demo"], dataOf(server)).ended;
  expect(status, output).toBe(0);

  expect(await owner.status("me")).toBe(401);
  const again = await clientAs(server.url, "owner");
  expect(await again.status(`posts/${postId.memberPost}`)).toBe(200);
  expect(await again.status(`posts/${added.id}`)).toBe(404);
  expect((await succeeds(again.get(`members/${userId.member}`))).roles).toEqual(["member"]);
  expect(await again.all(`audit?q=${added.id}&kind=change`)).toEqual([]);
});

test("the demo's own reset restores it, can be repeated at once, and leaves the log append-only", async ({
  launch,
}) => {
  const server = await launch();
  for (const presses of [4, 1]) {
    const owner = await clientAs(server.url, "owner");
    await succeeds(owner.delete(`posts/${postId.memberPost}`), 204);
    const resets = await Promise.all(Array.from({ length: presses }, () => owner.form("/api/demo/reset", {})));
    expect(resets.map(({ status }) => status)).toEqual(Array(presses).fill(303));
    expect(await (await clientAs(server.url, "owner")).status(`posts/${postId.memberPost}`)).toBe(200);
  }
  for (const table of AUDIT_TABLES) {
    await expect(withSql(server.env, ({ run }) => run(`DELETE FROM "${table}"`))).rejects.toThrow("append-only");
  }
});

test("reset-demo refuses a database that has a real account @slow", async ({ server, baseURL }) => {
  await prisma().user.update({ where: { id: userId.viewer }, data: { demo: false } });
  const before = await storedData();
  const { status, output } = await keyward(["reset-demo"], dataOf(server)).ended;
  expect([status, output]).toEqual([1, expect.stringContaining("real accounts")]);
  await succeeds(client(baseURL).form("/api/demo/reset", {}), 409);
  expect(await storedData()).toEqual(before);
  expect(await (await clientAs(baseURL, "owner")).status("me")).toBe(200);
});
