"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const id = z.string();
const text = (max: number): z.ZodString => z.string().trim().min(1, "Write something here.").max(max);
const postFields = z.object({ title: text(100), body: text(10_000), published: z.stringbool().default(false) });

export const createPost = action(signedIn, postFields, async ({ db, caller, input }) => {
  const post = await db.post.create({ data: { ...input, authorId: caller.id } });
  redirect(`/posts/${post.id}`);
});

// There is no check to forget: `db` applies lib/policies.ts, and refuses with a 404, or a 403 and the reason.
export const updatePost = action(signedIn, postFields.extend({ id }), async ({ db, input: { id, ...data } }) => {
  await db.post.update({ where: { id }, data });
  refresh();
});

export const deletePost = action(signedIn, z.object({ id }), async ({ db, input }) => {
  await db.post.delete({ where: { id: input.id } });
  redirect("/");
});

export const addComment = action(
  signedIn,
  z.object({ postId: id, body: text(1000) }),
  async ({ db, caller, input }) => {
    await db.comment.create({ data: { ...input, authorId: caller.id } });
    refresh();
  },
);

export const deleteComment = action(signedIn, z.object({ id }), async ({ db, input }) => {
  await db.comment.delete({ where: { id: input.id } });
  refresh();
});
