import { button, expect, go, prisma, roomId, succeeds, test, userId } from "../support";

const ROOM = `rooms/${roomId.everyone}`;
const boxOf = (page) => page.getByLabel("Your message");
const stored = async (persona, after) => {
  const where = { roomId: roomId.everyone, authorId: userId[persona], createdAt: { gte: after } };
  return (await prisma().message.findMany({ where, orderBy: { sequence: "asc" } })).map(({ body }) => body);
};

/** Holds back the reply to each message, after the server has stored it. */
function delayReplies(page, ms) {
  return page.route(page.url(), async (route) => {
    const response = await route.fetch();
    await new Promise((resume) => setTimeout(resume, ms));
    await route.fulfill({ response }).catch(() => undefined);
  });
}

test("two people type at 120 ms a key, with replies 300 ms late, and every message arrives once, whole and in order @any-database", async ({
  visit,
}) => {
  const began = new Date();
  const said = {
    member: ["Hi Noor", "are you there", "a", "b", "ok", "ok", "see you at 3"],
    member2: ["yes", "y", "y", "Hi Mei", "Hi", "Hi again", "bye"],
  };
  const pages = { member: await visit("member", ROOM), member2: await visit("member2", ROOM) };
  await Promise.all(
    Object.entries(pages).map(async ([persona, page]) => {
      await delayReplies(page, 300);
      await boxOf(page).focus();
      await page.keyboard.type(`${said[persona].join("\n")}\n`, { delay: 120 });
    }),
  );

  for (const [persona, name] of [
    ["member", "Mei Tanaka"],
    ["member2", "Noor Haddad"],
  ]) {
    await expect.poll(() => stored(persona, began)).toEqual(said[persona]);
    for (const page of Object.values(pages)) {
      const bodies = page.getByRole("log").getByRole("listitem").filter({ hasText: name }).locator("p + p");
      await expect.poll(async () => (await bodies.allTextContents()).slice(-7)).toEqual(said[persona]);
    }
    await expect(boxOf(pages[persona])).toHaveValue("");
  }
});

test("messages behind one whose reply was lost wait, and then arrive once @any-database", async ({ visit }) => {
  const began = new Date();
  const page = await visit("member", ROOM);
  const typeOn = () => page.keyboard.type("two\nthr");
  await page.route(
    page.url(),
    (route) =>
      route
        .fetch()
        .then(typeOn)
        .then(() => route.abort()),
    { times: 1 },
  );
  await boxOf(page).focus();
  await page.keyboard.type("one\n");
  await expect(page.getByRole("list", { name: "Not sent" }).getByRole("listitem")).toHaveText([/^one/, /^two/]);
  await page.keyboard.type("ee\n");
  await expect.poll(() => stored("member", began)).toEqual(["one", "two", "three"]);
  await expect(page.getByRole("list", { name: "Not sent" })).toHaveCount(0);

  await page.context().setOffline(true);
  await page.keyboard.type("four\n");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("could not be reached");
  await expect(boxOf(page)).toHaveValue("four");

  // It fails at once, and must not come back into the box in front of the next one.
  await page.keyboard.type("\nfive", { delay: 120 });
  await page.context().setOffline(false);
  await page.keyboard.press("Enter");
  await expect.poll(() => stored("member", began)).toEqual(["one", "two", "three", "four", "five"]);
});

test("the browser warns before a reload would lose messages that wait their turn @any-database", async ({ visit }) => {
  const page = await visit("member", ROOM);
  await page.route(page.url(), () => undefined, { times: 1 });
  await boxOf(page).click();
  await page.keyboard.type("one\ntwo\n");
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
});

test("a room says who reads it, shows a message sent from a search, and comes back when its reader does @any-database", async ({
  visit,
  as,
}) => {
  const mei = await as("member");
  const { id } = await succeeds(
    mei.post("rooms", { name: "Plans", key: "spring", participantIds: [userId.member2] }),
    201,
  );
  const page = await visit("member2", `rooms/${id}?q=nothing`);
  await expect(page.getByRole("region", { name: "Who can read this" })).toContainText(
    /Mei Tanaka.*Noor Haddad.*key=spring.*superuser/,
  );
  await boxOf(page).fill("From the search");
  await button(page, "Send").click();
  await expect(page.getByRole("log")).toContainText("From the search");

  await go(page, `rooms/${id}`);
  await succeeds(mei.patch(`rooms/${id}`, { participantIds: [] }));
  await expect(page.getByRole("status")).toContainText("Your access to this room has ended");
  await succeeds(mei.post(`rooms/${id}/messages`, { body: "While you were out" }), 201);
  await succeeds(mei.patch(`rooms/${id}`, { participantIds: [userId.member2] }));
  await expect(page.getByRole("status")).toHaveText("Live", { timeout: 20_000 });
  await expect(page.getByRole("log")).toContainText("While you were out");
  expect(await prisma().auditEvent.count({ where: { kind: "refusal", actorId: userId.member2 } })).toBeLessThanOrEqual(
    2,
  );
});
