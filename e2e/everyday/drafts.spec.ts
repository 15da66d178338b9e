import {
  accountId,
  button,
  documentId,
  expect,
  folderId,
  go,
  heading,
  link,
  prisma,
  productId,
  test,
} from "../support";

test("Enter during a send saves what was typed meanwhile, as a record of its own @any-database", async ({ visit }) => {
  const page = await visit("admin", `accounts/${accountId.travel}/statements`);
  const fields = ["Date", "Description", "Amount"].map((label) => page.getByLabel(label, { exact: true }));
  const [date, description, amount] = fields;
  // The next description is typed over the last, and the next amount after it.
  const typeNext = async () => {
    await date.fill("2031-01-02");
    await description.selectText();
    await page.keyboard.type("Train home");
    await amount.press("End");
    await page.keyboard.type("30\n");
  };
  await page.route(page.url(), (route) => typeNext().then(() => route.continue()), { times: 1 });
  for (const [at, text] of ["2031-01-01", "Train", "12"].entries()) await fields[at].fill(text);
  await amount.press("Enter");
  const added = () => prisma().statement.findMany({ where: { date: { gt: "2031" } }, orderBy: { date: "asc" } });
  await expect.poll(added).toMatchObject([
    { description: "Train", amountCents: 1200 },
    { description: "Train home", amountCents: 3000 },
  ]);
});

test("unsaved text outlasts the menu, Back and a reload, but not saving, Cancel or signing out @any-database", async ({
  visit,
}) => {
  const edit = `documents/${documentId.prices}/edit`;
  const page = await visit("member", edit);
  const body = page.getByLabel("Body");
  const kept = () => page.evaluate(() => JSON.stringify({ ...sessionStorage }));
  await body.fill("An hour of typing.");
  await link(page.getByRole("navigation", { name: "Main" }), "Orders").click();
  await expect(heading(page, "Orders")).toBeVisible();
  await page.goBack();
  await expect(body).toHaveValue("An hour of typing.");
  await page.reload();
  await expect(page.getByRole("status")).toContainText("is back. It is not saved yet");
  await button(page, "Save").click();
  await expect(page.getByRole("article")).toHaveText("An hour of typing.");
  expect(await kept()).not.toContain("hour");

  await go(page, edit);
  await body.fill("Never mind.");
  await link(page, "Cancel").click();
  await expect(page.getByRole("article")).toBeVisible();
  expect(await kept()).not.toContain("Never");

  await go(page, edit);
  await body.fill("Private.");
  await expect.poll(kept).toContain("Private");
  await page.getByRole("button", { name: "Switch persona" }).click();
  await button(page, "Sign out").click();
  await expect(page.getByRole("button", { name: "Not signed in" })).toBeVisible();
  expect(await kept()).not.toContain("Private");
});

test("a draft comes back only to the form that it was begun in @any-database", async ({ visit }) => {
  const inBoard = `documents/new?folderId=${folderId.board}`;
  const page = await visit("admin", inBoard);
  await page.getByLabel("Title").fill("Takeover price");
  await go(page, "orders/new");
  await page.getByLabel("Product").selectOption(productId.tent);
  await go(page, `orders/new?productId=${productId.giftCard}`);
  await page.getByLabel("Quantity").fill("2");
  await expect(page.getByLabel("Product")).toHaveValue(productId.giftCard);
  await go(page, `documents/new?folderId=${folderId.handbook}`);
  await page.getByLabel("Body").fill("Hello");
  await expect(page.getByLabel("Title")).toHaveValue("");

  await go(page, inBoard);
  await expect(page.getByLabel("Title")).toHaveValue("Takeover price");
  await page.getByLabel("Body").fill("More");
  await expect(page.getByRole("status")).toContainText("is back");
  await button(page, "Discard").click();
  await expect(page.getByLabel("Title")).toHaveValue("");
});

test("what is typed too late for a save that leaves the page is kept, and the next page says so @any-database", async ({
  visit,
}) => {
  const page = await visit("member", `documents/${documentId.prices}/edit`);
  const body = page.getByLabel("Body");
  await body.fill("First part.");
  await page.route(page.url(), (route) => body.fill("First part. Second.").then(() => route.continue()), { times: 1 });
  await button(page, "Save").click();
  await expect(page.getByRole("article")).toHaveText("First part.");
  await link(page, "It is still in the form").click();
  await expect(body).toHaveValue("First part. Second.");
  await button(page, "Save").click();
  await expect(page.getByRole("article")).toHaveText("First part. Second.");
  await expect(page.getByRole("note", { name: "Not saved" })).toHaveCount(0);
});

test("a form that is reloaded before its answer says that it may be saved, and saves once @any-database", async ({
  visit,
}) => {
  const page = await visit("member", `orders/new?productId=${productId.saw}`);
  const placed = () => prisma().order.count({ where: { quantity: 77 } });
  await page.getByLabel("Quantity").fill("77");
  await page.route(page.url(), (route) => void route.fetch(), { times: 1 });
  await button(page, "Place order").click();
  await expect.poll(placed).toBe(1);
  await page.reload();
  await expect(page.getByRole("status")).toContainText("may be saved already");
  await button(page, "Place order").click();
  await expect(heading(page, "77 × Folding saw")).toBeVisible();
  expect(await placed()).toBe(1);
});
