import { expect, test } from "vitest";
import { decider, expectTable, holding, isRuledBy, lacking, member, stranger, superuser } from "@/test/callers";
import { postPolicy } from "./policy";

test("members read published posts, and a draft or an edit needs authorship or post:edit:any", () => {
  const callers = {
    member: member(),
    "post:create": holding("post:create"),
    "post:edit:own": holding("post:edit:own"),
    "post:edit:any": holding("post:edit:any"),
    "all but post:edit:any": lacking("post:edit:any"),
    "all but these three": lacking("post:create", "post:edit:own", "post:edit:any"),
    outsider: stranger,
    "outsider, with public posts on": { ...stranger, publicPosts: true },
    superuser,
  };
  const records = {
    "own draft": { authorId: "ann", status: "draft" },
    "another's draft": { authorId: "bob", status: "draft" },
    "another's post": { authorId: "bob", status: "published" },
  };
  const expected = `
    own draft
      member: nothing
      post:create: create
      post:edit:own: view, update, delete
      post:edit:any: view, update, delete
      all but post:edit:any: view, create, update, delete
      all but these three: nothing
      outsider: nothing
      outsider, with public posts on: nothing
      superuser: view, create, update, delete
    another's draft
      member: nothing
      post:create: nothing
      post:edit:own: nothing
      post:edit:any: view, update, delete
      all but post:edit:any: nothing
      all but these three: nothing
      outsider: nothing
      outsider, with public posts on: nothing
      superuser: view, create, update, delete
    another's post
      member: view
      post:create: view
      post:edit:own: view
      post:edit:any: view, update, delete
      all but post:edit:any: view
      all but these three: view
      outsider: nothing
      outsider, with public posts on: view (except authorName)
      superuser: view, create, update, delete
  `;
  expectTable(postPolicy, { callers, records }, expected);
});

test.each(postPolicy.actions)("not even the superuser may %s another tenant's post", (action) => {
  const post = { orgId: "globex", authorId: "ann", status: "published" };
  expect(decider(postPolicy)(superuser, action, post)).toBe("-another tenant");
});

test("it is the policy of post, at posts", () => {
  expect(postPolicy.type).toBe("post");
  expect(isRuledBy(postPolicy, "delete", "DELETE posts/[id]")).toBe(true);
});
