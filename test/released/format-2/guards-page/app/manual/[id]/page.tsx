// docs/guards.md: "Pages"
import Link from "next/link";
import { Can, anyone } from "@/lib/authz-next";
import { page } from "@/lib/guards";

export default page<{ id: string }>(anyone, async ({ db, params }) => {
  const post = await db.post.findUniqueOrThrow({ where: { id: params.id }, can: ["update"] });
  return (
    <article>
      <h1>{post.title}</h1>
      <Can decision={post.can.update}>
        <Link href={`/posts/${post.id}/edit`}>Edit</Link>
      </Can>
    </article>
  );
});
