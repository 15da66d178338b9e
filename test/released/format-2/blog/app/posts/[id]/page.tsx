import Link from "next/link";
import { Form } from "@/app/form";
import { Can, anyone } from "@/lib/authz-next";
import { page } from "@/lib/guards";
import { addComment, deleteComment, deletePost, updatePost } from "../actions";

export default page<{ id: string }>(anyone, async ({ db, caller, params: { id } }) => {
  // Someone else's draft is a 404. `can` adds the policy's decision for each of these actions.
  const post = await db.post.findUniqueOrThrow({ where: { id }, include: { author: true }, can: ["update", "delete"] });
  const comments = await db.comment.findMany({
    where: { postId: id },
    include: { author: true },
    orderBy: { createdAt: "asc" },
    can: ["delete"],
  });
  return (
    <>
      <Link href="/">All posts</Link>
      <h1>{post.title}</h1>
      <small>
        {post.published ? "By" : "Draft by"} {post.author?.name}
      </small>
      <p>{post.body}</p>
      <Can decision={post.can.update}>
        <details>
          <summary>Edit</summary>
          <Form action={updatePost} button="Save">
            <input name="id" type="hidden" value={id} />
            <label>
              Title <input name="title" defaultValue={post.title} required />
            </label>
            <label>
              Text <textarea name="body" defaultValue={post.body} required />
            </label>
            <label>
              <input name="published" type="checkbox" defaultChecked={post.published} /> Published
            </label>
          </Form>
        </details>
      </Can>
      <Can decision={post.can.delete}>
        <Form action={deletePost} button="Delete post" confirm="Delete this post and its comments?">
          <input name="id" type="hidden" value={id} />
        </Form>
      </Can>

      <h2>Comments</h2>
      {comments.length === 0 && <p>There are no comments yet.</p>}
      {comments.map((comment) => (
        <article key={comment.id}>
          <p>
            <b>{comment.author?.name}</b> {comment.body}
          </p>
          <Can decision={comment.can.delete}>
            <Form action={deleteComment} button="Delete comment" confirm="Delete this comment?">
              <input name="id" type="hidden" value={comment.id} />
            </Form>
          </Can>
        </article>
      ))}
      {caller && post.published && (
        <Form action={addComment} button="Add comment">
          <input name="postId" type="hidden" value={id} />
          <label>
            Your comment <textarea name="body" required />
          </label>
        </Form>
      )}
    </>
  );
});
