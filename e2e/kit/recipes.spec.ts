import { createClient } from "@libsql/client";
import { expect, test } from "@playwright/test";
import { freePort } from "@/scripts/launch/listen";
import { keyward } from "@/scripts/scratch/server";
import { writeFiles } from "@/test/kit/new-app";
import { RECIPES, blogWith } from "@/test/kit/recipes";
import { button, heading, hydrated, link } from "../support";
import { fillSignIn } from "./sign-in";

/** A route that validates nothing, to show that the policies hold without the recipes' input schemas. */
const CARELESS_ROUTE = `import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";

const write = z.object({ model: z.enum(["post", "comment", "user"]), id: z.string().optional(), data: z.any() });

export const POST = route(signedIn, write, ({ db, input: { model, id, data } }) => {
  const table = db[model] as typeof db.post;
  return id === undefined ? table.create({ data }) : table.update({ where: { id }, data });
});
`;

test.describe("a copy of the blog with every recipe applied @slow @any-database", () => {
  test.describe.configure({ mode: "serial" });
  let blog, database, nobody, alice, bob, carol, dave;

  test.beforeAll(async ({ browser }) => {
    test.setTimeout(10 * 60_000);
    writeFiles(blogWith("blog-recipes", RECIPES), { "app/api/careless/route.ts": CARELESS_ROUTE });
    const PORT = String(await freePort());
    blog = keyward(["blog", "--folder", ".variants/blog-recipes"], { PORT });
    await expect.poll(() => blog.child.exitCode !== null || /Ready in/.test(blog.output()), { timeout: 0 }).toBe(true);
    expect(blog.child.exitCode, blog.output()).toBeNull();
    const [, password, file] = /^Password: (.+)\nDatabase: (.+)$/m.exec(blog.output());
    database = file;

    const open = async (name) => {
      const page = await browser.newPage({ baseURL: `http://localhost:${PORT}` });
      page.on("dialog", (dialog) => dialog.accept());
      if (name === undefined) return page;
      await page.goto("/");
      await fillSignIn(page, name, password);
      await expect(link(page, `Sign out ${name}`)).toBeVisible();
      return page;
    };
    [nobody, alice, bob, carol, dave] = await Promise.all([undefined, "alice", "bob", "carol", "dave"].map(open));
  });

  test.afterAll(async () => {
    for (const page of [nobody, alice, bob, carol, dave]) await page?.close();
    blog.child.kill("SIGINT");
    await blog.ended;
  });

  async function stored() {
    const client = createClient({ url: `file:${database}` });
    const tables = await client.batch(["User", "Post", "Comment", "Share"].map((table) => `SELECT * FROM ${table}`));
    client.close();
    return tables.map(({ rows }) => rows.map((row) => ({ ...row })));
  }

  async function go(page, path) {
    await page.goto(path);
    await hydrated(page);
  }

  async function send(page, request, data) {
    const [method, path] = request.split(" ");
    return (await page.request.fetch(path, { method, data, maxRedirects: 0 })).status();
  }

  /** The status that a path gives to nobody, alice, bob, carol and dave. */
  async function statuses(path) {
    return (await Promise.all([nobody, alice, bob, carol, dave].map((page) => send(page, `GET ${path}`)))).join(" ");
  }

  async function refused(status, page, request, data) {
    const before = await stored();
    expect(await send(page, request, data), `${request} ${JSON.stringify(data)}`).toBe(status);
    expect(await stored()).toEqual(before);
  }

  function refusedWrite(status, page, model, id, data) {
    return refused(status, page, "POST /api/careless", { model, id, data });
  }

  /** Sends a form with other values in its fields. It must show a refusal and change nothing. */
  async function refusedForm(page, label, fields, message) {
    const form = page.locator("form", { has: button(page, label) });
    await form.evaluate((element, values) => {
      for (const [name, value] of Object.entries(values)) {
        element.querySelector(`[name=${name}]`)?.removeAttribute("name");
        element.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
      }
    }, fields);
    const before = await stored();
    await button(form, label).click();
    await expect(form.getByRole("alert")).toContainText(message);
    expect(await stored()).toEqual(before);
  }

  test("only its author edits a comment, and only its text", async () => {
    expect(await statuses("/comments/flour/edit")).toBe("307 403 200 403 404");
    await go(bob, "/posts/bread");
    await link(bob, "Edit comment").click();
    await expect(heading(bob, "Edit comment")).toBeVisible();
    await bob.getByLabel("Your comment").fill("Rye or wheat?");
    await button(bob, "Save comment").click();
    await expect(bob.getByRole("article")).toContainText("Rye or wheat?");
    expect(await send(bob, "PATCH /api/comments/flour", { body: "Rye?" })).toBe(200);

    await go(alice, "/posts/bread");
    await alice.getByLabel("Your comment").fill("Wheat");
    await button(alice, "Add comment").click();
    await expect(alice.getByRole("article")).toHaveText([/Rye\?Delete/, /WheatEdit comment/]);
    await link(alice, "Edit comment").click();
    await refusedForm(alice, "Save comment", { id: "flour" }, "you aren't its author");

    await refused(401, nobody, "PATCH /api/comments/flour", { body: "Mine" });
    await refused(403, carol, "PATCH /api/comments/flour", { body: "Mine" });
    await refused(400, bob, "PATCH /api/comments/flour", { body: "Hers", authorId: "alice" });
    await refusedWrite(403, bob, "comment", "flour", { authorId: "alice" });
    await refusedWrite(403, bob, "comment", "flour", { postId: "bikes" });
    await refusedWrite(403, alice, "comment", "flour", { authorId: "alice" });
  });

  test("nothing is read or written across tenants, even by an admin", async () => {
    expect(await statuses("/posts/bread")).toBe("307 200 200 200 404");
    expect(await statuses("/api/posts/launch")).toBe("401 404 404 404 200");
    expect(await (await dave.request.get("/api/posts")).json()).toMatchObject([{ id: "launch" }]);
    await go(dave, "/admin");
    await expect(dave.getByRole("article")).toHaveText(["dave admin"]);

    await go(dave, "/posts/new");
    await dave.getByLabel("Title").fill("Prices");
    await dave.getByLabel("Text").fill("They go up.");
    await button(dave, "Create post").click();
    await expect(heading(dave, "Prices")).toBeVisible();
    await refusedForm(dave, "Delete post", { id: "bread" }, "There is nothing here");
    await go(dave, "/posts/launch");
    await dave.getByLabel("Your comment").fill("Hello");
    await refusedForm(dave, "Add comment", { postId: "bread" }, "There is no such post");

    await refused(404, dave, "PATCH /api/comments/flour", { body: "Mine" });
    await refused(404, dave, "PATCH /api/users/bob", { role: "admin" });
    await refusedWrite(403, dave, "post", "launch", { tenantId: "acme" });
    await refusedWrite(403, dave, "post", undefined, { title: "A", body: "B", authorId: "dave", tenantId: "acme" });
    const comment = { body: "Hello", authorId: "dave", tenantId: "acme" };
    await refusedWrite(400, dave, "comment", undefined, { ...comment, postId: "bread" });
    await refusedWrite(403, dave, "comment", undefined, { ...comment, postId: "launch" });
    await refusedWrite(403, bob, "comment", "flour", { tenantId: "globex" });
    await refusedWrite(403, carol, "user", "bob", { tenantId: "globex" });
    await refusedWrite(403, dave, "user", "dave", { tenantId: "acme" });
  });

  test("a viewer reads, an editor changes the text, and only the author shares", async () => {
    expect(await statuses("/posts/soup")).toBe("307 200 200 200 404");
    expect(await statuses("/posts/soup/sharing")).toBe("307 200 403 403 404");
    await refusedWrite(403, bob, "post", "soup", { title: "Mine" });
    await refused(403, bob, "PUT /api/posts/soup/shares/bob", { level: "editor" });

    await go(alice, "/posts/soup");
    await link(alice, "Share").click();
    await expect(alice.getByLabel("Person").getByRole("option")).toHaveText(["bob", "carol"]);
    await alice.getByLabel("Level").selectOption("editor");
    await button(alice, "Share").click();
    await expect(alice.getByRole("article")).toHaveText([/bob editor/]);

    await go(bob, "/posts/soup");
    await expect(bob.locator("summary, button:visible, main a")).toHaveText(["All posts", "Edit"]);
    await bob.getByText("Edit", { exact: true }).click();
    await bob.getByLabel("Title").fill("Leek soup");
    await button(bob, "Save").click();
    await expect(heading(bob, "Leek soup")).toBeVisible();
    await refusedForm(bob, "Save", { published: "true" }, "published");
    await refusedWrite(403, bob, "post", "soup", { authorId: "bob" });
    await refusedWrite(403, alice, "post", "soup", { authorId: "bob" });
    await refused(403, bob, "PUT /api/posts/soup/shares/carol", { level: "viewer" });
    await refused(404, carol, "DELETE /api/posts/soup/shares/bob");

    await refused(400, alice, "PUT /api/posts/soup/shares/dave", { level: "viewer" });
    await refused(400, dave, "PUT /api/posts/soup/shares/dave", { level: "viewer" });
    await refusedForm(alice, "Share", { postId: "bikes" }, "this share");

    await button(alice, "Stop sharing").click();
    await expect(alice.getByRole("article")).toHaveCount(0);
    expect(await statuses("/posts/soup")).toBe("307 200 404 200 404");
  });

  test("an editor's save leaves a published post published, and its author can still withdraw it", async () => {
    expect(await send(bob, "PUT /api/posts/bikes/shares/alice", { level: "editor" })).toBe(200);
    await go(alice, "/posts/bikes");
    await alice.getByText("Edit", { exact: true }).click();
    await alice.getByLabel("Title").fill("Punctures");
    await button(alice, "Save").click();
    await expect(heading(alice, "Punctures")).toBeVisible();
    await expect(alice.getByText("By bob", { exact: true })).toBeVisible();

    expect(await send(bob, "DELETE /api/posts/bikes/shares/alice")).toBe(204);
    await go(bob, "/posts/bikes");
    await bob.getByText("Edit", { exact: true }).click();
    await bob.getByLabel("Draft").check();
    await button(bob, "Save").click();
    await expect(bob.getByText("Draft by bob")).toBeVisible();
    expect(await statuses("/posts/bikes")).toBe("307 404 200 200 404");
  });

  test("a share that somehow names another tenant's user gives them nothing", async () => {
    const client = createClient({ url: `file:${database}` });
    await client.execute("INSERT INTO Share (postId, userId, level) VALUES ('soup', 'dave', 'editor')");
    client.close();
    expect(await send(dave, "GET /api/posts/soup")).toBe(404);
    await refusedWrite(404, dave, "post", "soup", { title: "Mine" });
  });

  test("a moderator has one of an admin's two permissions", async () => {
    await go(carol, "/admin");
    const row = carol.getByRole("article").filter({ hasText: "bob" });
    await button(row, "Make moderator").click();
    await expect(row).toContainText("bob moderator");
    expect(await statuses("/posts/soup")).toBe("307 200 200 200 404");
    expect(await statuses("/admin")).toBe("307 403 403 200 200");
    await refused(403, bob, "PATCH /api/users/alice", { role: "admin" });
    await refused(403, carol, "PATCH /api/users/carol", { role: "member" });

    expect(await send(carol, "PATCH /api/users/bob", { role: "member" })).toBe(200);
    expect(await send(bob, "GET /posts/soup")).toBe(404);
  });

  test("a post that is saved while offline keeps its text, and can be sent again", async () => {
    await alice.goto("/posts/new");
    await hydrated(alice);
    await alice.getByLabel("Title").fill("Written on a train");
    await alice.locator("textarea").fill("Through a tunnel.");
    const save = alice.getByRole("main").getByRole("button");
    await alice.context().setOffline(true);
    await save.click();
    await expect(alice.locator("form").getByRole("alert")).toContainText("could not be reached");
    await expect(alice.locator("textarea")).toHaveValue("Through a tunnel.");
    await alice.context().setOffline(false);
    await save.click();
    await expect(heading(alice, "Written on a train")).toBeVisible();
  });
});
