import { button, expect, refused, roomId, succeeds, test, userId } from "../support";
import { follow } from "../support/stream";

const room = `rooms/${roomId.warehouse}`;
const say = (api, body) => succeeds(api.post(`${room}/messages`, { body }), 201);

test("only participants read, post or stream, and only the creator manages them", async ({ as }) => {
  const [admin, junior] = [await as("admin"), await as("junior")];
  for (const path of [room, `${room}/messages`, `${room}/stream`]) await refused(404, () => admin.get(path));
  await refused(404, () => admin.post(`${room}/messages`, { body: "Hello?" }));
  await refused(403, () => junior.patch(room, { participantIds: [userId.junior, userId.admin] }));
  await succeeds((await as("member")).patch(room, { participantIds: [userId.admin] }));
  await say(admin, "Hello.");
});

test("a message arrives live, and the page says when access has ended @browser", async ({ visit, as }) => {
  const [junior, member] = [await visit("junior", room), await visit("member", room)];
  await member.getByLabel("Your message").fill("The lorry is here.");
  await button(member, "Send").click();
  await expect(junior.getByRole("log")).toContainText("The lorry is here.");
  await succeeds((await as("member")).patch(room, { participantIds: [] }));
  await expect(junior.getByText("Your access to this room has ended.")).toBeVisible();
});

test("a dropped stream resumes with no gap and no repeat", async ({ as }) => {
  const [junior, member] = [await as("junior"), await as("member")];
  const first = await follow(junior, `${room}/stream`);
  await say(member, "one\n\ndata: forged");
  await expect.poll(first.bodies).toEqual(["one\n\ndata: forged"]);
  await first.drop();

  await say(member, "two");
  const second = await follow(junior, `${room}/stream`, { "last-event-id": first.lastId() });
  await say(member, "three");
  await expect.poll(second.bodies).toEqual(["two", "three"]);
  await second.drop();
});

const ENDINGS = {
  removed: ({ member }) => member.patch(room, { participantIds: [] }),
  suspended: ({ office }) => office.member("junior", { active: false }),
  "signed out": ({ junior }) => junior.form("/session/sign-out", {}),
};

for (const [how, end] of Object.entries(ENDINGS)) {
  test(`someone ${how} gets no later message, and their stream closes`, async ({ as, office }) => {
    const [junior, member] = [await as("junior"), await as("member")];
    const stream = await follow(junior, `${room}/stream`);
    await say(member, "before");
    await expect.poll(stream.bodies).toEqual(["before"]);
    await end({ member, junior, office });
    await say(member, "after");
    await stream.closed;
    expect(stream.bodies()).toEqual(["before"]);
  });
}
