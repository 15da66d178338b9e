import { accountId, expect, postId, refused, roomId, succeeds, test, userId } from "../support";

test("a message is open exactly while its room is, by either of the room's rules", async ({ as, office }) => {
  const [viewer, editor] = [await as("viewer"), await as("editor")];
  const room = `rooms/${roomId.launch}`;
  const [{ id }] = await editor.all(`${room}/messages`);
  const message = `${room}/messages/${id}`;
  await refused(404, () => viewer.get(message));

  await succeeds(editor.patch(room, { participantIds: [userId.viewer] }));
  await succeeds(viewer.get(message));
  await succeeds(editor.patch(room, { participantIds: [] }));
  await refused(404, () => viewer.get(message));

  await office.member("viewer", { claims: [{ type: "key", value: "spring-launch" }] });
  await succeeds(viewer.get(message));
});

test("what closes an account closes its statements", async ({ as, office }) => {
  const finance = await as("finance");
  const statements = `accounts/${accountId.travel}/statements`;
  const [{ id }] = await finance.all(statements);
  await succeeds(finance.get(`${statements}/${id}`));
  await office.member("finance", { denies: ["account:view:any"], accountIds: [] });
  await refused(404, () => finance.get(`${statements}/${id}`));
});

test("a post includes its author for members, even after the author has left, and never for the public", async ({
  as,
}) => {
  const post = `posts/${postId.laptops}`;
  const owner = await as("owner");
  await succeeds(owner.delete(`members/${userId.member2}`), 204);
  expect(await succeeds((await as("member")).get(post))).toMatchObject({ authorName: expect.stringContaining("Noor") });

  await succeeds(owner.patch("settings", { publicPosts: true }));
  expect(await succeeds((await as("nobody")).get(post))).not.toHaveProperty("authorName");
});
