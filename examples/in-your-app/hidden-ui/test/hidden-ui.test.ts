import assert from "node:assert/strict";
import { test } from "node:test";
import { renderToStaticMarkup } from "react-dom/server";
import Note from "@/app/notes/[id]/page";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("only the owner is offered the link", async () => {
  await prisma.note.create({ data: { id: "milk", text: "Buy milk", ownerId: "alice" } });
  const htmlFor = async (id: string): Promise<string> =>
    renderToStaticMarkup((await (await signedInAs(id)).page(Note, { params: { id: "milk" } })).value);

  assert.equal(await htmlFor("alice"), '<article><p>Buy milk</p><a href="/notes/milk/edit">Edit</a></article>');
  assert.equal(await htmlFor("bob"), "<article><p>Buy milk</p></article>");
});
