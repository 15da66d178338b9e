import { readFileSync } from "node:fs";
import { test } from "@playwright/test";
import { runTool } from "@/scripts/launch/run";
import { inRoot } from "@/scripts/paths";
import { makeVariant } from "@/scripts/variant";
import { postgresServer } from "@/test/postgres";
import { formatsWith, readReleased, versionsOf } from "@/test/released/formats";
import { withSql } from "@/test/sql";
import { PERSONAS, button, confirm, expect, heading, hydrated, link, succeeds } from "../support";
import { clientAs } from "../support/client";
import { keyward, seededData, startServer } from "../support/server";

// One build has the feature of every version of "Adding a resource", and each release's feature with its own service.

const TODAY = readFileSync(inRoot("docs/adding-a-resource.md"), "utf8");

const capitalized = (word) => word[0].toUpperCase() + word.slice(1);

/** Every version adds the same feature, so each gets a noun of its own. The newest keeps the first. */
function withNouns(versions, nouns) {
  const [own] = nouns;
  return versions.toReversed().map(([version, text], at) => {
    const noun = nouns[at];
    return { version, noun, text: text.replaceAll(own, noun).replaceAll(capitalized(own), capitalized(noun)) };
  });
}

const MANUALS = withNouns(versionsOf("adding-a-resource.md", TODAY), ["note", "memo", "jotting", "scribble"]);
const SERVICES = withNouns(
  formatsWith("own-service.md").map((format) => [format, readReleased(format, "own-service.md")]),
  ["bulletin", "circular"],
);

const blocksOf = ({ text }) => [...text.matchAll(/^```(\w+)\n(.*?)^```$/gms)];

/** The files as the pages leave them. Each of their diffs adds lines above one that is there. */
function followPages(blocks) {
  const files = {};
  for (const [, language, code] of blocks.filter(([, language]) => language !== "sh")) {
    const [first, ...lines] = code.trimEnd().split("\n");
    const [, file] = first.split(" ");
    if (language !== "diff") files[file] = code;
    else {
      const text = files[file] ?? readFileSync(inRoot(file), "utf8");
      const anchor = `\n${lines.at(-1).slice(1)}`;
      expect(text.split(anchor), `${file} has "${anchor.trim()}" once`).toHaveLength(2);
      files[file] = text.replace(anchor, lines.map((line) => `\n${line.slice(1)}`).join(""));
    }
  }
  return files;
}

test.describe("a build with added features, on data from before them @slow", () => {
  let data, server, url;

  test.beforeAll(async () => {
    test.setTimeout(10 * 60_000);
    data = await seededData();
    const root = makeVariant("features", followPages([...MANUALS, ...SERVICES].flatMap(blocksOf)));
    const [, , command] = blocksOf(MANUALS[0]).find(([, language]) => language === "sh");
    expect(await keyward(command.trim().split(" -- ")[1].split(" "), {}, root).ended).toMatchObject({ status: 0 });
    server = await startServer(data.env, { root });
    url = server.url;
    if (!postgresServer) await runTool("The type check", "typescript/bin/tsc", [], { cwd: root, quiet: true });
  });

  test.afterAll(async () => {
    await server?.stop();
    await data.remove();
  });

  const clientsFor = (...personas) => Promise.all(personas.map((one) => clientAs(url, one)));
  const statusOf = async (request) => (await request).status;

  async function openAsOwner(page, section) {
    await page.request.post(`${url}/session/persona`, { form: { email: PERSONAS.owner.email } });
    await page.goto(`${url}/o/acme`);
    await link(page.getByRole("navigation"), section).click();
  }

  async function grantToMembers(owner, ...added) {
    const { id, permissions } = (await owner.all("roles")).find(({ key }) => key === "member");
    await succeeds(owner.patch(`roles/${id}`, { permissions: [...permissions, ...added] }));
  }

  for (const { version, noun } of MANUALS) {
    test(`the notes of ${version}'s manual work, and everything learns of them`, async ({ page }) => {
      const path = `${noun}s`;
      await openAsOwner(page, capitalized(path));
      await page.getByLabel("Text").fill("Order more rope");
      await button(page, `Add ${noun}`).click();
      await expect(page.getByRole("cell", { name: "Order more rope" })).toBeVisible();

      const [owner, member, stranger] = await clientsFor("owner", "member", "globexOwner");
      const [{ id }] = await owner.all(path);
      expect(await member.all(path)).toEqual([]);
      expect(await member.status(`${path}/${id}`)).toBe(404);
      await succeeds(owner.patch(`${path}/${id}`, { shared: true }));
      expect(await statusOf(member.patch(`${path}/${id}`, { text: "Mine now" }))).toBe(403);
      expect(await statusOf(member.post(path, { text: "Me too", shared: true }))).toBe(403);
      expect(await member.all(path)).toMatchObject([{ id, text: "Order more rope", can: { update: false } }]);
      expect(await stranger.status(`/api/orgs/globex/${path}/${id}`)).toBe(404);

      await grantToMembers(owner, `${noun}:create`);
      await succeeds(member.post(path, { text: "Me too", shared: true }), 201);
      await succeeds(member.post(path, { text: "Only mine", shared: false }), 201);
      const explorable = await owner.all(`access/records?type=${noun}`);
      expect(explorable.map(({ label }) => label)).toEqual(["Me too", "Order more rope"]);

      await succeeds(owner.post("tokens", { name: "Notes", scopes: [`${path}:read`] }), 201);
      await succeeds(owner.post("route-rules", { method: "POST", path, roles: ["owner"] }), 201);
      await succeeds(owner.get(`access/who-can?type=${noun}&recordId=${id}`));
      expect((await owner.get("/api/openapi.json")).text).toContain(`/${path}/{id}`);
    });
  }

  for (const { version, noun } of SERVICES) {
    test(`a feature modelled on the posts of ${version} works, with its checks, versions, search and audit`, async ({
      page,
    }) => {
      const path = `${noun}s`;
      await openAsOwner(page, capitalized(path));
      await link(page, `New ${noun}`).click();
      await page.getByLabel("Title").fill("Fire drill");
      await page.getByLabel("Body").fill("At the café.");
      await button(page, `Create ${noun}`).click();
      await expect(heading(page, "Fire drill")).toBeVisible();

      const [owner, member, stranger] = await clientsFor("owner", "member", "globexOwner");
      const [{ id }] = await owner.all(path);
      const one = `${path}/${id}`;
      const stored = () => withSql(data.env, ({ rows }) => rows(`SELECT * FROM "${capitalized(noun)}" ORDER BY id`));
      async function refused(status, request) {
        const before = await stored();
        await succeeds(request(), status);
        expect(await stored()).toEqual(before);
      }
      await refused(404, () => member.patch(one, { title: "Mine now" }));
      await refused(403, () => member.post(path, { title: "Me too", body: "Please." }));

      await succeeds(owner.patch(one, { status: "published" }, { "if-match": '"1"' }));
      await refused(412, () => owner.patch(one, { title: "Stale" }, { "if-match": '"1"' }));
      const shown = { id, authorName: PERSONAS.owner.name, version: 2, can: { update: false, delete: false } };
      expect([await member.all(`${path}?q=cafe`), await member.all(`${path}?q=tea`)]).toMatchObject([[shown], []]);
      expect(await stranger.status(`/api/orgs/globex/${one}`)).toBe(404);

      await grantToMembers(owner, `${noun}:create`, `${noun}:edit:own`);
      const hers = await succeeds(member.post(path, { title: "Me too", body: "Please." }), 201);
      await succeeds(member.patch(`${path}/${hers.id}`, { title: "Mine" }));
      await refused(403, () => member.patch(one, { title: "Mine now" }));
      await refused(403, () => member.delete(one));
      expect([await member.status(`/o/acme/${one}`), await member.status(`/o/acme/${one}/edit`)]).toEqual([200, 403]);

      await page.goto(`${url}/o/acme/${one}/edit`);
      await hydrated(page);
      await page.getByLabel("Title").fill("Flood drill");
      await button(page, "Save").click();
      await expect(heading(page, "Flood drill")).toBeVisible();
      await confirm(page, "Delete");
      await expect(heading(page, capitalized(path))).toBeVisible();
      expect(await stored()).toMatchObject([{ title: "Mine" }]);
      const audited = (await owner.all(`audit?kind=change&q=${id}`)).map(({ action }) => action);
      expect(audited).toEqual(["delete", "update", "update", "create"].map((action) => `${noun}.${action}`));
    });
  }
});
