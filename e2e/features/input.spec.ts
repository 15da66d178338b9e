import { catalog } from "@/lib/features/catalog";
import { INPUTS } from "../access-matrix/samples";
import { button, expect, go, heading, idsIn, link, orgId, postId, refused, succeeds, test, userId } from "../support";

const TEXT = "Žluťoučký 東京 مرحبا 👩🏽‍🚀 <b>&amp;</b> 100%_\\";

test("any script is stored whole, shown as text, and found whatever its case", async ({ as, visit }) => {
  const owner = await as("owner");
  const page = await visit("owner", "");
  for (const path of ["posts", "products", "categories", "accounts", "rooms", "roles", "tokens"]) {
    const field = path === "posts" ? "title" : "name";
    const made = await succeeds(owner.post(path, { ...INPUTS[`POST ${path}`], [field]: ` ${TEXT} ` }), 201);
    expect(made[field]).toBe(TEXT);
    for (const q of ["ŽLUŤOUČKÝ", "東京", "100%_\\", "%"])
      expect(await idsIn(owner, `${path}?q=${encodeURIComponent(q)}`), `${path}: ${q}`).toEqual([made.id]);
    for (const q of ["1%0", "1_0"])
      expect(await idsIn(owner, `${path}?q=${encodeURIComponent(q)}`), `${path}: ${q}`).toEqual([]);
    await go(page, /roles|tokens/.test(path) ? `admin/${path}` : path);
    await expect(page.getByRole("main")).toContainText(TEXT);
  }
});

test("no route takes a field that it does not know", async ({ as }) => {
  const [owner, others] = [await as("owner"), { feedback: await as("member"), plan: await as("root") }];
  // AuthZEN's own standard says to ignore them.
  for (const { route } of catalog.api.filter(({ route }) => /^(POST|PATCH|PUT) (?!access\/v1)/.test(route))) {
    const [method, path] = route.split(" ");
    const api = others[path] ?? owner;
    const { fields } = await refused(400, () =>
      api[method.toLowerCase()](path.replace(/\[\w+\]/g, "any"), { ...INPUTS[route], orgId: orgId.globex }),
    );
    expect(fields, route).toEqual(["orgId"]);
  }
});

test("an amount is read as people write it, and a failed form keeps what was typed", async ({ visit }) => {
  const page = await visit("member", "products/new");
  await page.getByLabel("Name").fill(TEXT);
  await page.getByLabel("Price").fill("1.249");
  await page.getByLabel("Category").selectOption("Tools");
  await button(page, "Create product").click();
  await expect(page.getByLabel("Price")).toHaveAccessibleDescription(/could mean thousands or a fraction/);
  await expect(page.getByLabel("Name")).toHaveValue(TEXT);

  await page.getByLabel("Price").fill("$ 1.249,5");
  await button(page, "Create product").click();
  await expect(page.getByRole("definition")).toContainText(["$1,249.50", "Tools"]);
});

test("a date is read as people write it, or refused by name", async ({ as }) => {
  const hr = await as("hr");
  const set = (contractEnd) => hr.patch(`people/${userId.member}`, { contractEnd });
  for (const typed of ["25 March 2031", "Mar 25th, 2031", "25/3/2031"])
    expect((await succeeds(set(typed))).contractEnd).toBe("2031-03-25");
  for (const typed of ["3/4/2031", "2031-02-30", "25/3/31"])
    expect((await refused(400, () => set(typed))).fields).toEqual(["contractEnd"]);
});

test("two people saving one record get a conflict that keeps what was typed", async ({ visit, as }) => {
  const path = `posts/${postId.memberPost}`;
  const [page, editor] = [await visit("member", `${path}/edit`), await as("editor")];
  await succeeds(editor.patch(path, { title: "Elena's title" }));
  await page.getByLabel("Title").fill("Mei's title");
  await button(page, "Save").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("Someone else has changed this");
  await expect(page.getByLabel("Title")).toHaveValue("Mei's title");
  expect((await editor.get(path)).body.title).toBe("Elena's title");

  await button(page, "Save").click();
  await expect(heading(page, "Mei's title")).toBeVisible();
});

test("a long list comes in pages, with no gap and no repeat", async ({ as, visit }) => {
  const member = await as("member");
  for (let at = 1; at <= 30; at += 1)
    await succeeds(member.post("products", { name: `Peg ${at}`, priceCents: at }), 201);
  expect((await member.all("products?q=peg")).map(({ priceCents }) => 31 - priceCents)).toEqual(
    Array.from({ length: 30 }, (_, at) => at + 1),
  );
  const page = await visit("member", "products?q=peg");
  await expect(page.getByRole("row", { name: "Peg" })).toHaveCount(25);
  await link(page, "Next page").click();
  await expect(page.getByRole("row", { name: "Peg" })).toHaveCount(5);
});
