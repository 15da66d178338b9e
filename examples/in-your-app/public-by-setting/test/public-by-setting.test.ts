import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/articles/route";
import { callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";

test("a visitor reads published articles while the setting is on", async () => {
  await prisma.site.create({
    data: { id: "acme", articles: { create: [{ id: "news", published: true }, { id: "draft" }] } },
  });
  const visitor = callWith({});
  assert.deepEqual(await (await visitor.route(GET)).json(), []);

  await prisma.site.update({ where: { id: "acme" }, data: { isPublic: true } });
  assert.deepEqual(await (await visitor.route(GET)).json(), [{ id: "news" }]);
});
