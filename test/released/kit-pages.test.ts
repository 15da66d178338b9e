import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { generateBlog } from "@/scripts/blog/generate";
import { createTables } from "@/scripts/database/create-tables";
import { expectFolderRules } from "../authz/folder-rules";
import { copyApp } from "../kit/copy-app";
import { typeCheck } from "../type-check";
import { formatsWith, inReleased } from "./formats";

// The code on the kit's manual pages that needs no Next.js, in one app that is given today's kit.

describe.each(formatsWith("kit-pages"))("the kit's manual of %s", (format) => {
  let folder, prisma, createScope;
  const load = (name) => import(path.join(folder, "lib", name));
  const [ann, bob] = [{ id: "ann" }, { id: "bob" }];

  beforeAll(async () => {
    folder = copyApp(`kit-pages-${format}`, inReleased(format, "kit-pages"));
    generateBlog(folder);
    const file = path.join(folder, "pages.db");
    await createTables(path.join(folder, "prisma/schema.prisma"), file);
    vi.stubEnv("KIT_PAGES_DATABASE", pathToFileURL(file).href);
    [{ prisma }, { createScope }] = [await load("prisma.ts"), await load("authz-prisma/index.ts")];
    await prisma.user.createMany({ data: [ann, bob] });
  });

  afterAll(() => prisma.$disconnect());

  beforeEach(async () => {
    await prisma.comment.deleteMany();
    await prisma.post.deleteMany();
    await prisma.post.createMany({
      data: [
        { id: "draft", title: "Draft", authorId: "ann" },
        { id: "locked", title: "Locked", authorId: "ann", published: true, locked: true },
        { id: "public", title: "Public", authorId: "ann", published: true },
      ],
    });
    await prisma.comment.createMany({ data: ["draft", "public"].map((id) => ({ id, postId: id })) });
  });

  const idsIn = async (table) => (await table.findMany({ orderBy: { id: "asc" } })).map(({ id }) => id);
  const rename = (db, id, title = "Renamed") => db.post.update({ where: { id }, data: { title } });

  async function expectRefused(problem, write) {
    const before = await prisma.post.findMany();
    await expect(write()).rejects.toMatchObject(problem);
    expect(await prisma.post.findMany()).toEqual(before);
  }

  test("type-checks", () => {
    const { files, errors } = typeCheck(folder);
    expect(files).toHaveLength(5);
    expect(errors).toEqual([]);
  });

  test("Writing policies: authors, admins, a lock and related records", async () => {
    const scope = createScope({ prisma, policies: (await load("writing-policies.ts")).policies });
    const admin = scope({ id: "bob", role: "admin" });
    expect(await idsIn(scope(null).post)).toEqual(["locked", "public"]);
    expect([await idsIn(scope(bob).comment), await idsIn(admin.comment)]).toEqual([["public"], ["draft", "public"]]);
    expect(await idsIn(scope(bob).user)).toEqual(["bob"]);

    const notHis = { status: 403, message: "You can't update this post because you aren't its author." };
    await expectRefused(notHis, () => rename(scope(bob), "public"));
    await expectRefused({ status: 404 }, () => rename(scope(bob), "draft"));
    await expectRefused({ status: 403, message: "A locked post can't be edited." }, () => rename(scope(ann), "locked"));
    expect(await rename(scope(ann), "draft")).toMatchObject({ title: "Renamed" });
    await admin.post.delete({ where: { id: "locked" } });
    expect(await idsIn(prisma.post)).toEqual(["draft", "public"]);
  });

  test("Writing policies: tenants, superusers, impersonation and a fact's own wording", async () => {
    const { invoicePolicy } = await load("tenants.ts");
    const open = { orgId: "acme", shopIsOpen: true, isOperator: false, impersonator: null };
    const closed = { ...open, shopIsOpen: false };
    const callers = [open, closed, { ...closed, isOperator: true }, { ...open, impersonator: closed }];
    const mayView = (orgId) => callers.map((caller) => invoicePolicy.for(caller).can("view", { id: "1", orgId }));
    expect(mayView("acme")).toEqual([true, false, true, false]);
    expect(mayView("globex")).toEqual([false, false, false, false]);
    expect(invoicePolicy.for(closed).explain("view", { id: "1", orgId: "acme" }).reason).toContain(
      "the shop is closed",
    );
  });

  test("The scoped client: a named action, and checks without writing", async () => {
    const { scope, publish, checkWithoutWriting } = await load("scoped-client.ts");
    const { rows, post, why } = await checkWithoutWriting(scope(ann), "public");
    expect(rows.map(({ can }) => can)).toEqual(Array(3).fill({ update: true, delete: true }));
    expect([post.title, why.publish]).toMatchObject(["Public", { allowed: false, rule: "already published" }]);
    await expectRefused({ status: 403 }, () => checkWithoutWriting(scope(bob), "public"));

    const byUpdate = () => scope(ann).post.update({ where: { id: "draft" }, data: { published: true } });
    await expectRefused({ status: 403, details: { rule: "only by publishing" } }, byUpdate);
    await expectRefused({ status: 404 }, () => publish(scope(bob), "draft"));
    await publish(scope(ann), "draft");
    expect(await idsIn(scope(bob).post)).toContain("draft");
    await expectRefused({ status: 409 }, () => publish(scope(ann), "draft"));
  });

  test("The scoped client: a transaction, aroundWrite and computed facts", async () => {
    const { scope, renameAndPublish, loggingScope, moderate } = await load("scoped-client.ts");
    await expectRefused({ status: 409 }, () => renameAndPublish(scope(ann), "public", "Twice"));
    await renameAndPublish(scope(ann), "draft", "Done");
    expect(await prisma.post.findUnique({ where: { id: "draft" } })).toMatchObject({ title: "Done", published: true });

    const info = vi.spyOn(console, "info").mockReturnValue();
    await rename(loggingScope()(ann), "draft");
    await expectRefused({ status: 403 }, () => rename(loggingScope()(bob), "draft"));
    expect(info.mock.calls).toEqual([["ann", "update", "Post"]]);
    info.mockRestore();

    const strict = moderate(scope(ann), (title) => title === "Public");
    await expectRefused({ status: 403, details: { rule: "rude title" } }, () => rename(strict, "public"));
    expect(await rename(strict, "draft", "Polite")).toMatchObject({ title: "Polite" });
  });

  test("Hierarchies: the rules, a new folder and a move", async () => {
    const { policies, createAndMove } = await load("hierarchies.ts");
    const scope = createScope({ prisma, policies });
    await expectFolderRules(prisma, scope);
    await createAndMove(scope(ann), ann, "c", "b");
    const below = await scope(bob).folder.findMany({ where: { parentId: "b" } });
    expect(below.map(({ name }) => name).sort()).toEqual(["Plans", "c"]);
  });
});
