import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { allow, attribute, createAuthz } from "@/lib/authz";
import { anyone, createGuards, signedIn } from "@/lib/authz-next";
import { schema } from "@/lib/db/generated/authz/schema";
import { prisma } from "@/lib/db/prisma";
import { orgId, userId } from "@/lib/demo/personas";
import { withDemo } from "../calls";

// The three folders of the kit together. No handler here has a check of its own.

const myId = attribute("you", (user) => user?.id);
const postPolicy = createAuthz()
  .withSchema(schema)
  .policy("Post", (post) => [
    allow("view", "published", post.status.is("published")),
    allow(["view", "update"], "author", post.authorId.is(myId)),
  ]);
const { route } = createGuards({
  getCaller: (headers) => headers.get("x-user") && { id: userId[headers.get("x-user")] },
  prisma,
  policies: [postPolicy],
});

const GET = route(anyone, ({ db, params }) => db.post.findUniqueOrThrow({ where: { id: params.id } }));
const PATCH = route(signedIn, z.object({ title: z.string() }), ({ db, params, input }) =>
  db.post.update({ where: { id: params.id }, data: input }),
);

withDemo();
beforeAll(async () => {
  const post = { orgId: orgId.acme, authorId: userId.member, title: "Old", body: "", search: "" };
  await prisma().post.createMany({ data: ["draft", "published"].map((id) => ({ ...post, id, status: id })) });
});

test.each([
  ["", "published", 200, 401],
  ["", "draft", 404, 401],
  ["editor", "published", 200, 403],
  ["editor", "draft", 404, 404],
  ["member", "draft", 200, 200],
])("%j gets, for the member's %s post, %i on reading and %i on renaming", async (user, id, reading, renaming) => {
  const headers = { "x-user": user, "content-type": "application/json" };
  const send = (handler, init) => handler(new Request("http://localhost/", { headers, ...init }), { params: { id } });
  expect((await send(GET)).status).toBe(reading);
  expect((await send(PATCH, { method: "PATCH", body: '{"title":"New"}' })).status).toBe(renaming);
  expect((await prisma().post.findUnique({ where: { id } })).title).toBe(renaming === 200 ? "New" : "Old");
});
