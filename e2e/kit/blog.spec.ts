import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@libsql/client";
import { expect, test } from "@playwright/test";
import { freePort } from "@/scripts/launch/listen";
import { keyward } from "@/scripts/scratch/server";
import { copyApp } from "@/test/kit/copy-app";
import { formatsWith, inReleased } from "@/test/released/formats";
import { button, heading, hydrated, link } from "../support";
import { fillSignIn } from "./sign-in";

for (const format of formatsWith("blog")) {
  test.describe(`the blog of ${format}, with the code of its page on guards @slow @any-database`, () => {
    testGuardsPage(testBlog(() => ["--folder", releasedBlog(format)]));
  });
}

// CI builds today's blog twice already, in recipes.spec.ts and streaming.spec.ts.
test.describe("the example blog @slow @any-database @exhaustive", () => {
  testBlog(() => []);
});

/** A release's blog and the files of its guards page, as one app. */
function releasedBlog(format) {
  const folder = copyApp(`blog-${format}`, inReleased(format, "blog"), inReleased(format, "guards-page"));
  // The page's posts have no body.
  const schema = join(folder, "prisma/schema.prisma");
  writeFileSync(schema, readFileSync(schema, "utf8").replace(/body +String/, '$& @default("")'));
  return folder;
}

/** Declares the blog's tests, on one server that is started with `argsOf()`. Returns their helpers. */
function testBlog(argsOf) {
  test.describe.configure({ mode: "serial" });
  let blog, url, password, database;
  const contexts = [];

  test.beforeAll(async () => {
    test.setTimeout(10 * 60_000);
    const PORT = String(await freePort());
    url = `http://localhost:${PORT}`;
    blog = keyward(["blog", ...argsOf()], { PORT });
    await expect.poll(() => blog.child.exitCode !== null || /Ready in/.test(blog.output()), { timeout: 0 }).toBe(true);
    expect(blog.child.exitCode, blog.output()).toBeNull();
    [, password, database] = /^Password: (.+)\nDatabase: (.+)$/m.exec(blog.output());
  });

  test.afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));

  test.afterAll(async () => {
    blog.child.kill("SIGINT");
    await blog.ended;
    expect(existsSync(database), "the sample data is removed").toBe(false);
  });

  async function visit(browser, name, path) {
    const context = await browser.newContext({ baseURL: url });
    contexts.push(context);
    const page = await context.newPage();
    page.on("dialog", (dialog) => dialog.accept());
    if (name !== "nobody") {
      await page.goto("/api/auth/signin");
      await fillSignIn(page, name, password);
      await expect(link(page, `Sign out ${name}`)).toBeVisible();
    }
    await page.goto(path);
    await hydrated(page);
    return page;
  }

  async function stored() {
    const client = createClient({ url: `file:${database}` });
    const tables = await client.batch(["User", "Post", "Comment"].map((table) => `SELECT * FROM ${table} ORDER BY id`));
    client.close();
    return tables.map(({ rows }) => rows.map((row) => ({ ...row })));
  }

  /** Sends a form with other values in its hidden fields. It must show the refusal and change nothing. */
  async function refused(scope, label, hidden, message) {
    const form = scope.locator("form", { hasText: label }).first();
    for (const [name, value] of Object.entries(hidden)) {
      await form.locator(`[name=${name}]`).evaluate((input, to) => (input.value = to), value);
    }
    const before = await stored();
    await button(form, label).click();
    await expect(form.getByRole("alert")).toContainText(message);
    expect(await stored()).toEqual(before);
  }

  test("each caller gets the pages, posts and buttons that the policy gives them", async ({ browser }) => {
    const found = {};
    for (const name of ["nobody", "alice", "bob", "carol"]) {
      const page = await visit(browser, name, "/posts/bread");
      const statuses = [];
      for (const path of ["/posts/soup", "/posts/new", "/admin"]) {
        statuses.push((await page.request.get(path, { maxRedirects: 0 })).status());
      }
      const posts = await (await page.request.get("/api/posts")).json();
      expect(JSON.stringify(posts)).not.toMatch(/passwordHash|argon2/);
      const controls = await page.locator("summary, button:visible").allTextContents();
      found[name] = [
        statuses.join(" "),
        posts
          .map(({ id }) => id)
          .sort()
          .join(" "),
        controls.join(", "),
      ];
    }
    expect(found).toEqual({
      nobody: ["404 307 307", "bikes bread", ""],
      alice: ["200 200 403", "bikes bread soup", "Edit, Delete post, Delete comment, Add comment"],
      bob: ["404 200 403", "bikes bread", "Delete comment, Add comment"],
      carol: ["200 200 200", "bikes bread soup", "Delete post, Delete comment, Add comment"],
    });
  });

  test("only the right password signs in, and it leads back to the page that was asked for", async ({ page }) => {
    await page.goto(`${url}/posts/new`);
    await fillSignIn(page, "bob", "not the password");
    await expect(page.getByText("Sign in failed")).toBeVisible();
    await page.goto(`${url}/posts/new`);
    await fillSignIn(page, "bob", password);
    await expect(heading(page, "New post")).toBeVisible();
  });

  test("a write to someone else's post or comment is refused and changes nothing", async ({ browser }) => {
    const bob = await visit(browser, "bob", "/posts/bikes");
    await bob.getByText("Edit", { exact: true }).click();
    await bob.getByLabel("Title").fill("Mine now");
    await refused(bob, "Save", { id: "bread" }, "You can't update this post because you aren't its author.");
    await expect(bob.getByLabel("Title")).toHaveValue("Mine now");
    await refused(bob, "Save", { id: "soup" }, "There is nothing here");
    await refused(
      bob,
      "Delete post",
      { id: "bread" },
      "You can't delete this post because you aren't its author and you aren't an admin.",
    );
    await bob.getByLabel("Your comment").fill("I can't see this draft");
    await refused(bob, "Add comment", { postId: "soup" }, "There is no such post");

    const alice = await visit(browser, "alice", "/posts/bread");
    await alice.getByLabel("Your comment").fill("Rye");
    await button(alice, "Add comment").click();
    const id = await alice.getByRole("article").filter({ hasText: "Rye" }).locator("[name=id]").inputValue();
    await expect(alice.getByLabel("Your comment")).toHaveValue("");
    await alice.getByLabel("Your comment").fill("Not published yet");
    await refused(
      alice,
      "Add comment",
      { postId: "soup" },
      "You can't create this comment because the post isn't published.",
    );
    await bob.goto("/posts/bread");
    await hydrated(bob);
    await refused(
      bob,
      "Delete comment",
      { id },
      "You can't delete this comment because you aren't its author and you can't delete its post.",
    );

    await button(alice.getByRole("article").filter({ hasText: "Which flour" }), "Delete comment").click();
    await expect(alice.getByRole("article")).toHaveText([/Rye/]);
  });

  test("an author writes, publishes and edits a post, and an admin deletes it", async ({ browser }) => {
    const alice = await visit(browser, "alice", "/posts/new");
    await alice.getByLabel("Title").fill("Jam");
    await alice.getByLabel("Text").fill("Fruit and sugar.");
    await button(alice, "Create post").click();
    await expect(alice.getByText("Draft by alice")).toBeVisible();
    const visitor = await visit(browser, "nobody", "/");
    await expect(visitor.getByRole("article")).toHaveCount(2);

    await alice.getByText("Edit", { exact: true }).click();
    await alice.getByLabel("Title").fill("Plum jam");
    await alice.getByLabel("Published").check();
    await button(alice, "Save").click();
    await expect(heading(alice, "Plum jam")).toBeVisible();
    await expect(alice.getByLabel("Title")).toHaveValue("Plum jam");
    await expect(alice.getByLabel("Published")).toBeChecked();
    await visitor.reload();
    await expect(link(visitor, "Plum jam")).toBeVisible();

    const carol = await visit(browser, "carol", alice.url());
    await button(carol, "Delete post").click();
    await expect(heading(carol, "Posts")).toBeVisible();
    expect((await alice.reload()).status()).toBe(404);
  });

  test("a role is given and taken away at once, and nobody changes their own", async ({ browser }) => {
    const bob = await visit(browser, "bob", "/admin");
    await expect(bob.getByRole("region", { name: "Why?" })).toContainText("you are an admin");
    const carol = await visit(browser, "carol", "/admin");
    const bobsRow = carol.getByRole("article").filter({ hasText: "bob" });
    await button(bobsRow, "Make admin").click();
    await expect(button(bobsRow, "Make member")).toBeVisible();
    expect((await bob.reload()).status()).toBe(200);
    await hydrated(bob);

    await refused(carol, "Make admin", { id: "carol", role: "member" }, "You can't change your own role.");
    await button(bobsRow, "Make member").click();
    await expect(button(bobsRow, "Make admin")).toBeVisible();
    await refused(bob, "Make admin", {}, "You can't use this action because you aren't an admin.");
  });

  return { visit, stored };
}

function testGuardsPage({ visit, stored }) {
  test("the guards page's entry rule, page, route handlers and proxy answer as it says", async ({ browser }) => {
    const found = {};
    for (const name of ["nobody", "alice", "bob", "carol"]) {
      const page = await visit(browser, name, "/manual/bread");
      const statuses = [];
      for (const path of ["/manual/admin", "/manual/soup", "/drafts/1"]) {
        statuses.push((await page.request.get(path, { maxRedirects: 0 })).status());
      }
      const posts = await (await page.request.get("/manual/posts")).json();
      const created = await page.request.post("/manual/posts", { data: { title: name } });
      found[name] = [
        statuses.join(" "),
        await link(page, "Edit").count(),
        posts.some(({ id }) => id === "soup"),
        created.status(),
      ];
    }
    expect(found).toEqual({
      nobody: ["401 404 307", 0, false, 401],
      alice: ["403 200 404", 1, true, 200],
      bob: ["403 404 404", 0, false, 200],
      carol: ["200 200 404", 0, true, 200],
    });
    const [, posts] = await stored();
    const added = posts.filter(({ body }) => body === "").map(({ title, authorId }) => `${title} by ${authorId}`);
    expect(added.sort()).toEqual(["alice by alice", "bob by bob", "carol by carol"]);
  });

  test("its action, and the README's, rename a post only for its author", async ({ browser }) => {
    async function rename(name, label) {
      const page = await visit(browser, name, "/manual/rename");
      await page.getByLabel("Id").fill("bread");
      await page.getByLabel("Title").fill(`${label} by ${name}`);
      const answer = page.waitForResponse((response) => response.request().method() === "POST");
      await button(page, label).click();
      await answer;
      const [, posts] = await stored();
      return { page, title: posts.find(({ id }) => id === "bread").title };
    }
    for (const label of ["Rename", "Rename and stay"]) expect((await rename("bob", label)).title).toBe("Baking bread");
    expect((await rename("alice", "Rename and stay")).title).toBe("Rename and stay by alice");
    await expect(heading((await rename("alice", "Rename")).page, "Rename by alice")).toBeVisible();
  });
}
