import { readFileSync } from "node:fs";
import { runTool } from "@/scripts/launch/run";
import { inRoot } from "@/scripts/paths";
import { makeVariant } from "@/scripts/variant";
import { postgresServer } from "@/test/postgres";
import { versionsOf } from "@/test/released/formats";
import { PERSONAS, button, expect, link, succeeds, test } from "../support";
import { clientAs } from "../support/client";
import { keyward } from "../support/server";

const TODAY = readFileSync(inRoot("docs/adding-a-resource.md"), "utf8");

/** The files as the page leaves them. Each of its diffs adds lines above one that is there. */
function followPage(blocks) {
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

for (const [version, manual] of versionsOf("adding-a-resource.md", TODAY)) {
  test(`the notes of ${version}'s manual work on earlier data, and everything learns of them @slow`, async ({
    launch,
    page,
  }) => {
    test.setTimeout(10 * 60_000);
    const blocks = [...manual.matchAll(/^```(\w+)\n(.*?)^```$/gms)];
    const before = await launch();
    await before.stop();
    const root = makeVariant("notes", followPage(blocks));
    const [, , command] = blocks.find(([, language]) => language === "sh");
    expect(await keyward(command.trim().split(" -- ")[1].split(" "), {}, root).ended).toMatchObject({ status: 0 });
    const { url } = await launch(before.env, { root });
    if (!postgresServer) await runTool("The type check", "typescript/bin/tsc", [], { cwd: root, quiet: true });

    await page.request.post(`${url}/session/persona`, { form: { email: PERSONAS.owner.email } });
    await page.goto(`${url}/o/acme`);
    await link(page.getByRole("navigation"), "Notes").click();
    await page.getByLabel("Text").fill("Order more rope");
    await button(page, "Add note").click();
    await expect(page.getByRole("cell", { name: "Order more rope" })).toBeVisible();

    const [owner, member, stranger] = await Promise.all(
      ["owner", "member", "globexOwner"].map((one) => clientAs(url, one)),
    );
    const [{ id }] = await owner.all("notes");
    const statusOf = async (request) => (await request).status;
    expect(await member.all("notes")).toEqual([]);
    expect(await member.status(`notes/${id}`)).toBe(404);
    await succeeds(owner.patch(`notes/${id}`, { shared: true }));
    expect(await statusOf(member.patch(`notes/${id}`, { text: "Mine now" }))).toBe(403);
    expect(await statusOf(member.post("notes", { text: "Me too", shared: true }))).toBe(403);
    expect(await member.all("notes")).toMatchObject([{ id, text: "Order more rope", can: { update: false } }]);
    expect(await stranger.status(`/api/orgs/globex/notes/${id}`)).toBe(404);

    const { id: roleId, permissions } = (await owner.all("roles")).find(({ key }) => key === "member");
    await succeeds(owner.patch(`roles/${roleId}`, { permissions: [...permissions, "note:create"] }));
    await succeeds(member.post("notes", { text: "Me too", shared: true }), 201);
    await succeeds(member.post("notes", { text: "Only mine", shared: false }), 201);
    const explorable = await owner.all("access/records?type=note");
    expect(explorable.map(({ label }) => label)).toEqual(["Me too", "Order more rope"]);

    await succeeds(owner.post("tokens", { name: "Notes", scopes: ["notes:read"] }), 201);
    await succeeds(owner.post("route-rules", { method: "POST", path: "notes", roles: ["owner"] }), 201);
    await succeeds(owner.get(`access/who-can?type=note&recordId=${id}`));
    expect((await owner.get("/api/openapi.json")).text).toContain("/notes/{id}");
  });
}
