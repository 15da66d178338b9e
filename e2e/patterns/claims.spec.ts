import { expect, idsIn, idsOf, refused, roomId, succeeds, test } from "../support";

const launch = `rooms/${roomId.launch}`;

test("the claim opens the room to someone who is not a participant @browser", async ({ visit, as }) => {
  const page = await visit("consultant", launch);
  await expect(page.getByRole("log")).toContainText("The tent looks wonderful.");
  await succeeds((await as("consultant")).post(`${launch}/messages`, { body: "Approved." }), 201);
  const member = await as("member");
  await refused(404, () => member.post(`${launch}/messages`, { body: "Let me in." }));
});

test("type and value match whole", async ({ as, office }) => {
  const near = ["spring", "spring-launch-2", "Spring-Launch", "spring%", "spring-launch,x"];
  const claims = [...near.map((value) => ({ type: "key", value })), { type: "keys", value: "spring-launch" }];
  const member = await as("member");
  await office.member("member", { claims });
  expect(await member.status(launch)).toBe(404);
  expect(await idsIn(member, "rooms")).toEqual(idsOf(roomId, "everyone warehouse"));

  await office.member("member", { claims: [{ type: "key", value: "spring-launch" }] });
  expect(await idsIn(member, "rooms")).toEqual(idsOf(roomId, "everyone launch warehouse"));
});

test("a key holder does not manage the room", async ({ as }) => {
  const consultant = await as("consultant");
  await refused(403, () => consultant.patch(launch, { key: null }));
});
