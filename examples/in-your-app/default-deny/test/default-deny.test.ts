import assert from "node:assert/strict";
import { test } from "node:test";
import { renderToStaticMarkup } from "react-dom/server";
import Notes from "@/app/notes/page";
import Home from "@/app/page";
import { callWith } from "@/lib/authz-next/testing";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("only the home page is public, and notes are private", async () => {
  await prisma.note.create({ data: { text: "Buy milk", ownerId: "alice" } });
  const [alice, bob, visitor] = [await signedInAs("alice"), await signedInAs("bob"), callWith({})];

  assert.equal((await visitor.page(Home)).status, 200);
  assert.equal((await visitor.page(Notes)).status, 401);
  assert.equal(renderToStaticMarkup((await alice.page(Notes)).value), "<p>Your notes: 1</p>");
  assert.equal(renderToStaticMarkup((await bob.page(Notes)).value), "<p>Your notes: 0</p>");
});
