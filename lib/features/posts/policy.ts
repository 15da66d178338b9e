import {
  all,
  allow,
  any,
  deny,
  has,
  isMember,
  isSuperuser,
  me,
  not,
  policy,
  postsArePublic,
  routeLimitsFor,
} from "@/lib/access";

export const postPolicy = policy(
  "Post",
  { fields: ["authorName"], version: "version", extraRules: routeLimitsFor("posts") },
  (post) => [
    allow("view", "published", all(isMember, post.status.is("published"))),
    allow("create", "writer", all(has("post:create"), post.authorId.is(me.id))),
    allow(["view", "update", "delete"], "author", all(has("post:edit:own"), post.authorId.is(me.id))),
    allow(["view", "update", "delete"], "editor", has("post:edit:any")),
    allow("view", "public post", all(postsArePublic, post.status.is("published"))),
    deny("view", "names are for members", not(any(isMember, isSuperuser))).on("authorName"),
  ],
);
