import Link from "next/link";
import { anyone } from "@/lib/authz-next";
import { page } from "@/lib/guards";

export default page(anyone, async ({ db }) => {
  // No `where` is needed: `db` finds only the posts that the caller may view.
  const posts = await db.post.findMany({ include: { author: true }, orderBy: { createdAt: "desc" } });
  return (
    <>
      <h1>Posts</h1>
      {posts.length === 0 && <p>There are no posts yet.</p>}
      {posts.map((post) => (
        <article key={post.id}>
          <Link href={`/posts/${post.id}`}>{post.title}</Link>
          <small>
            {post.published ? "By" : "Draft by"} {post.author?.name}
          </small>
        </article>
      ))}
    </>
  );
});
