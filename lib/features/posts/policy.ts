import { all, allow, any, deny, has, isMember, isSuperuser, me, not, postsArePublic, resource } from "@/lib/access";
import type { Post } from "@/lib/db";

export const postPolicy = resource<Post>("post", "posts").policy({
  actions: ["view", "create", "update", "delete"],
  columns: { authorId: "required", status: "required" },
  fields: ["authorName"],
  rules: (row) => [
    // #region post-rules
    allow("view", "published", all(isMember, row.status.is("published"))),
    allow("create", "writer", has("post:create")),
    allow(["view", "update", "delete"], "author", all(has("post:edit:own"), row.authorId.is(me.id))),
    allow(["view", "update", "delete"], "editor", has("post:edit:any")),
    // #endregion
    // #region public-posts
    allow("view", "public post", all(postsArePublic, row.status.is("published"))),
    deny("view", "names are for members", not(any(isMember, isSuperuser))).on("authorName"),
    // #endregion
  ],
});
