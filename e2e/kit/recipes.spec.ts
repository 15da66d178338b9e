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

const CARELESS_ORG_ROUTE = CARELESS_ROUTE.replace("lib/guards", "lib/orgs/guards")
  .replace('"comment", "user"', '"membership", "invitation"')
  .replace("id: z.string().optional()", "id: z.any().optional()")
  .replace("where: { id }", 'where: typeof id === "string" ? { id } : id');

const TABLES = ["User", "Post", "Comment", "Share", "Org", "Membership", "Invitation"];

test.describe("a copy of the blog with every recipe applied @slow @any-database", () => {
  test.describe.configure({ mode: "serial" });
  let blog, database, nobody, alice, bob, carol;

  test.beforeAll(async ({ browser }) => {
    test.setTimeout(10 * 60_000);
    writeFiles(blogWith("blog-recipes", RECIPES), {
      "app/api/careless/route.ts": CARELESS_ROUTE,
      "app/api/orgs/[org]/careless/route.ts": CARELESS_ORG_ROUTE,
    });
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
      await page.goto("/posts/new");
      await fillSignIn(page, name, password);
      await expect(link(page, `Sign out ${name}`)).toBeVisible();
      return page;
    };
    [nobody, alice, bob, carol] = await Promise.all([undefined, "alice", "bob", "carol"].map(open));
  });

  test.afterAll(async () => {
    for (const page of [nobody, alice, bob, carol]) await page?.close();
    blog.child.kill("SIGINT");
    await blog.ended;
  });

  async function stored() {
    const client = createClient({ url: `file:${database}` });
    const tables = await client.batch(TABLES.map((table) => `SELECT * FROM ${table}`));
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

  /** The status that a path gives to nobody, alice, bob and carol. */
  async function statuses(path) {
    return (await Promise.all([nobody, alice, bob, carol].map((page) => send(page, `GET ${path}`)))).join(" ");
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
    const form = page.locator("form", { has: button(page, label) }).first();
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
    expect(await statuses("/comments/flour/edit")).toBe("307 403 200 403");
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

  function refusedInOrg(status, page, org, model, id, data) {
    return refused(status, page, `POST /api/orgs/${org}/careless`, { model, id, data });
  }

  async function execute(sql) {
    const client = createClient({ url: `file:${database}` });
    await client.execute(sql);
    client.close();
  }

  /** Makes an invitation to the organization whose members are on the page, and returns its path. */
  async function invite(page, role) {
    const before = (await page.getByRole("status").count()) && (await link(page, "this link").getAttribute("href"));
    await page.getByLabel("Invite someone as").selectOption(role);
    await button(page, "Invite").click();
    await expect(link(page, "this link")).not.toHaveAttribute("href", String(before));
    return link(page, "this link").getAttribute("href");
  }

  test("a user has a role in each organization, and nothing crosses between them or into the public blog", async () => {
    await go(alice, "/orgs");
    await expect(alice.getByRole("article")).toHaveText(["Acme owner", "Globex viewer"]);
    await link(alice, "Globex").click();
    await expect(alice.getByRole("article")).toHaveText(["Launch day"]);
    await expect(button(alice, "Create post")).toHaveCount(0);

    expect(await statuses("/orgs/acme")).toBe("307 200 404 404");
    expect(await statuses("/orgs/acme/members")).toBe("307 200 404 404");
    expect(await statuses("/api/orgs/globex/posts/launch")).toBe("401 200 200 404");
    expect(await statuses("/api/orgs/globex/posts/prices")).toBe("401 404 404 404");
    expect(await statuses("/api/orgs/acme/posts/bread")).toBe("401 404 404 404");
    expect(await statuses("/posts/prices")).toBe("404 404 404 404");

    await go(alice, "/orgs/acme");
    await alice.getByLabel("Title").fill("Hiring");
    await alice.getByLabel("Text").fill("Two bakers.");
    await refusedForm(alice, "Create post", { org: "globex" }, "you aren't a writer or an owner");
    await go(bob, "/orgs/globex/posts/launch");
    await refusedForm(bob, "Delete post", { id: "prices" }, "There is nothing here");
    await refusedForm(bob, "Delete post", { org: "acme" }, "There is nothing here");

    const post = { title: "A", body: "B", authorId: "alice" };
    await refusedInOrg(403, alice, "acme", "post", undefined, { ...post, orgId: "globex" });
    await refusedInOrg(403, alice, "acme", "post", "prices", { orgId: "globex" });
    await refusedInOrg(403, alice, "acme", "post", "prices", { orgId: null });
    await refusedWrite(404, alice, "post", "prices", { title: "Mine" });
    await refusedWrite(400, alice, "comment", undefined, { body: "Hi", authorId: "alice", postId: "prices" });
    await refused(400, alice, "PUT /api/posts/prices/shares/bob", { level: "viewer" });

    const own = { orgId_userId: { orgId: "globex", userId: "alice" } };
    await refusedInOrg(403, alice, "globex", "membership", own, { role: "owner" });
    await refusedInOrg(403, alice, "acme", "membership", own, { role: "owner" });
    await refusedInOrg(400, bob, "globex", "membership", undefined, { orgId: "acme", userId: "bob", role: "owner" });
    const invitation = {
      secretHash: "x",
      role: "owner",
      expiresAt: "2999-01-01T00:00:00Z",
      orgId: "globex",
      inviterId: "alice",
    };
    await refusedInOrg(403, alice, "globex", "invitation", undefined, invitation);
    await refusedInOrg(403, alice, "acme", "invitation", undefined, invitation);
  });

  test("whoever creates an organization owns it, invites people, and sets their roles", async () => {
    await go(carol, "/orgs");
    await carol.getByLabel("Name").fill("Initech");
    await carol.getByLabel("Address").fill("acme");
    await refusedForm(carol, "Create organization", {}, "already exists");
    await carol.getByLabel("Address").fill(" Initech ");
    await button(carol, "Create organization").click();
    await link(carol, "Members").click();
    await expect(carol.getByRole("article")).toHaveText(["carol owner"]);
    const invitation = await invite(carol, "writer");
    expect(JSON.stringify(await stored())).not.toContain(invitation.split("/").at(-1));
    expect(await statuses("/orgs/initech")).toBe("307 404 404 200");

    await go(carol, invitation);
    await refusedForm(carol, "Accept", {}, "already a member");
    await go(alice, invitation);
    await go(bob, invitation);
    await expect(heading(bob, "Join Initech as writer")).toBeVisible();
    await button(bob, "Accept").click();
    await bob.getByLabel("Title").fill("Reports");
    await bob.getByLabel("Text").fill("With a cover sheet.");
    await button(bob, "Create post").click();
    await expect(heading(bob, "Reports")).toBeVisible();
    await refusedForm(alice, "Accept", {}, "no longer valid");

    await go(carol, "/orgs/initech/members");
    await carol.getByLabel("Role").first().selectOption("owner");
    await button(carol, "Change role").click();
    await expect(carol.getByRole("article").first()).toContainText("bob owner");
    await refusedForm(carol, "Remove", { userId: "carol" }, "your own membership");

    // An invitation ends when it expires, is revoked, or its maker is no longer an owner.
    const isValid = async (path) => (await (await alice.request.get(path)).text()).includes("Join <!-- -->Initech");
    await go(bob, "/orgs/initech/members");
    const expired = await invite(bob, "viewer");
    await execute("UPDATE Invitation SET expiresAt = '2000-01-01T00:00:00.000+00:00'");
    const revoked = await invite(bob, "viewer");
    await button(bob, "Revoke").click();
    await expect(button(bob, "Revoke")).toHaveCount(0);
    const live = await invite(bob, "owner");
    expect([await isValid(expired), await isValid(revoked), await isValid(live)]).toEqual([false, false, true]);

    await go(carol, "/orgs/initech/members");
    await carol.getByLabel("Role").first().selectOption("viewer");
    await button(carol, "Change role").click();
    await expect(carol.getByRole("article").first()).toContainText("bob viewer");
    expect(await isValid(live)).toBe(false);
    await refusedForm(bob, "Remove", {}, "You can't delete this membership");
    await execute("UPDATE Membership SET role = 'owner' WHERE userId = 'bob'");
    expect(await isValid(live)).toBe(false);

    await button(carol, "Remove").click();
    await expect(carol.getByRole("article")).toHaveText(["carol owner"]);
    expect(await statuses("/orgs/initech")).toBe("307 404 404 200");
  });

  test("a viewer reads, an editor changes the text, and only the author shares", async () => {
    expect(await statuses("/posts/soup")).toBe("404 200 200 200");
    expect(await statuses("/posts/soup/sharing")).toBe("307 200 403 403");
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

    await refused(400, alice, "PUT /api/posts/soup/shares/nobody", { level: "viewer" });
    await refusedForm(alice, "Share", { postId: "bikes" }, "this share");

    await button(alice, "Stop sharing").click();
    await expect(alice.getByRole("article")).toHaveCount(0);
    expect(await statuses("/posts/soup")).toBe("404 200 404 200");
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
    expect(await statuses("/posts/bikes")).toBe("404 404 200 200");
  });

  test("a share that somehow names an organization's post gives nothing", async () => {
    await execute("INSERT INTO Share (postId, userId, level) VALUES ('prices', 'bob', 'editor')");
    expect(await send(bob, "GET /posts/prices")).toBe(404);
    await refusedWrite(404, bob, "post", "prices", { title: "Mine" });
  });

  test("a moderator has one of an admin's two permissions", async () => {
    await go(carol, "/admin");
    const row = carol.getByRole("article").filter({ hasText: "bob" });
    await button(row, "Make moderator").click();
    await expect(row).toContainText("bob moderator");
    expect(await statuses("/posts/soup")).toBe("404 200 200 200");
    expect(await statuses("/admin")).toBe("307 403 403 200");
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
