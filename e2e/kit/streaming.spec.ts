import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { BLOG } from "@/scripts/blog/generate";
import { freePort } from "@/scripts/launch/listen";
import { keyward } from "@/scripts/scratch/server";
import { copyApp } from "@/test/kit/copy-app";
import { writeFiles } from "@/test/kit/new-app";
import { button, heading, link } from "../support";
import { fillSignIn } from "./sign-in";
import { STREAMING_APP } from "./streaming-app";

// Alice's post "soup" is a draft. Carol is the admin.
const DRAFT = /Notes on soup|needs more work/;
const PUBLISHED = "Baking bread, Fixing a flat tyre";
const NOT_FOUND = "This page could not be found.";

test.describe("the blog with Cache Components on @slow @any-database", () => {
  test.describe.configure({ mode: "serial" });
  let folder, blog, nobody, alice, bob, carol;

  test.beforeAll(async ({ browser }) => {
    test.setTimeout(10 * 60_000);
    folder = copyApp("blog-streaming", BLOG);
    writeFiles(folder, STREAMING_APP);
    const PORT = String(await freePort());
    blog = keyward(["blog", "--folder", ".variants/blog-streaming"], { PORT });
    await expect.poll(() => blog.child.exitCode !== null || /Ready in/.test(blog.output()), { timeout: 0 }).toBe(true);
    expect(blog.child.exitCode, blog.output()).toBeNull();
    const [, password] = /^Password: (.+)$/m.exec(blog.output());

    const open = async (name) => {
      const page = await browser.newPage({ baseURL: `http://localhost:${PORT}` });
      if (name === undefined) return page;
      await page.goto("/posts/new");
      await fillSignIn(page, name, password);
      await expect(link(page, `Sign out ${name}`)).toBeVisible();
      await expect(heading(page, "New post")).toBeVisible();
      return page;
    };
    [nobody, alice, bob, carol] = await Promise.all([undefined, "alice", "bob", "carol"].map(open));
  });

  test.afterAll(async () => {
    for (const page of [nobody, alice, bob, carol]) await page?.close();
    blog.child.kill("SIGINT");
    await blog.ended;
  });

  const textOf = async (page, address) => (await page.request.get(address)).text();

  /** Each call of getCaller and of onRefusal during one request. */
  async function traceOf(page, address) {
    const id = randomUUID();
    await page.request.get(address, { headers: { "x-trace": id } });
    const file = path.join(folder, "trace.log");
    const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n") : [];
    return lines.filter((line) => line.startsWith(id)).map((line) => line.slice(id.length + 1));
  }

  async function shows(page, address, text) {
    await page.goto(address);
    await expect(page.getByText(text).first()).toBeVisible();
  }

  test("a refusal shows although the status is 200 already, and nothing of the page is sent", async () => {
    await shows(alice, "/posts/soup", "Notes on soup");
    await shows(bob, "/posts/soup", NOT_FOUND);
    expect(await textOf(bob, "/posts/soup")).not.toMatch(DRAFT);
    await shows(carol, "/admin", "Make admin");
    await shows(bob, "/admin", "You can't use this page because you aren't an admin.");
    await link(bob, "Blog").click();
    await expect(heading(bob, "Posts")).toBeVisible();
    await link(bob, "Admin").click();
    await expect(heading(bob, "You may not do this")).toBeVisible();
    expect(await textOf(bob, "/admin")).not.toContain("Make admin");
  });

  test("the proxy gives the listed pages their true status", async () => {
    const statusesOf = async (page) => {
      const get = (address) => page.request.get(address, { maxRedirects: 0 });
      const responses = await Promise.all(["/exact/admin", "/exact/soup", "/exact/bread", "/drafts"].map(get));
      return responses.map((response) => response.status()).join(" ");
    };
    expect(await Promise.all([nobody, alice, bob, carol].map(statusesOf))).toEqual([
      "307 404 200 307",
      "403 200 200 404",
      "403 404 200 404",
      "200 200 200 404",
    ]);
    await shows(bob, "/exact/admin", "you aren't an admin");
    await shows(bob, "/exact/soup", NOT_FOUND);
    await shows(alice, "/exact/soup", "Notes on soup");
    await expect(alice).toHaveTitle("Notes on soup");
  });

  test("a page, its metadata and its components read the caller once between them", async () => {
    await shows(alice, "/nested/soup", "Notes on soup");
    await expect(alice).toHaveTitle("Notes on soup");
    expect(await traceOf(alice, "/nested/soup")).toEqual(["read page"]);
    expect(await traceOf(bob, "/nested/soup")).toEqual(["read page", "refused 404"]);
  });

  test("a refusal in a nested component shows as that refusal, and not as an error", async () => {
    await shows(alice, "/nested/soup?show=body", "needs more work");
    for (const address of ["/nested/soup", "/nested/soup?show=body"]) {
      await shows(bob, address, NOT_FOUND);
      expect(await textOf(bob, address)).not.toMatch(DRAFT);
    }
    await shows(carol, "/nested/bread?show=admin", "Let in");
    await shows(bob, "/nested/bread?show=admin", "This page could not be accessed.");
    await shows(bob, "/nested/bread?show=member", "Let in");
    await nobody.goto("/nested/bread?show=member");
    await expect(nobody).toHaveURL(/\/api\/auth\/signin\?callbackUrl=%2Fnested%2Fbread%3Fshow%3Dmember$/);
  });

  test("so does one from a query that it shares with the metadata, and after() has the page's caller", async () => {
    await shows(alice, "/shared/soup", "Notes on soup");
    await expect.poll(blog.output).toContain("Afterwards for alice");
    await shows(bob, "/shared/soup", NOT_FOUND);
    expect(await traceOf(bob, "/shared/soup")).toEqual(["read page", "refused 404"]);
  });

  test("a private cache holds each caller's own data", async () => {
    await shows(alice, "/nested/bread?show=drafts", "1 drafts");
    await shows(bob, "/nested/bread?show=drafts", "0 drafts");
  });

  test("a caller's query in a shared cache throws, and a visitor's doesn't", async () => {
    const named = "was used in a shared cache";
    // Next.js copies what a cached function captures, and a copy of `db` is empty.
    const errors = { context: named, returned: named, awaited: named, closure: "findMany is not a function" };
    for (const [way, error] of Object.entries(errors)) {
      const logged = blog.output().length;
      for (const page of [alice, bob]) expect(await textOf(page, `/cached?way=${way}`)).not.toMatch(/soup|Baking/);
      await expect.poll(() => blog.output().slice(logged), { message: way }).toContain(error);
    }
    for (const page of [alice, bob]) await shows(page, "/cached", PUBLISHED);
  });

  test("a sitemap, an image and a static page hold only what anyone may see, whoever asks", async () => {
    const sitemap = await textOf(alice, "/sitemap.xml");
    expect(sitemap.match(/(?<=<loc>)[^<]+/g).sort()).toEqual(["/posts/bikes", "/posts/bread"]);
    expect(await textOf(nobody, "/robots.txt")).toContain("Allow: /");

    const image = (id) => alice.request.get(`/public/${id}/opengraph-image`);
    expect((await image("bread")).headers()["content-type"]).toBe("image/png");
    expect((await image("soup")).status()).toBe(404);

    const built = (id) => path.join(folder, `.next/server/app/public/${id}.html`);
    expect([readFileSync(built("bread"), "utf8").includes("Baking bread"), existsSync(built("soup"))]).toEqual([
      true,
      false,
    ]);
    await shows(alice, "/public/soup", NOT_FOUND);
  });

  test("the tenant comes from the URL, or from an action's argument", async () => {
    await shows(alice, "/o/alice-é/home", "Page of alice-é");
    await expect(alice.getByText("Layout of alice-é")).toBeVisible();
    await expect(alice).toHaveTitle("alice-é");
    await expect(alice.getByText("getContext() has none here")).toBeVisible();
    expect(await traceOf(alice, "/o/alice-é/home")).toEqual(["read alice-é"]);

    for (const org of ["alice-é", "bob-é"]) await button(alice, `Greet ${org}`).click();
    await expect(alice.getByRole("status")).toHaveText(["Hello, alice-é", "Refused with 404"]);
    await shows(bob, "/o/alice-é/home", NOT_FOUND);
  });
});
