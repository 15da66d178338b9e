import { expect, test } from "vitest";
import { decider, holding, isRuledBy, lacking, member, stranger, superuser } from "@/test/callers";
import { postPolicy } from "./policy";

const decide = decider(postPolicy, { authorId: "bob", status: "draft" });
const published = { status: "published" };

test("members read published posts, and outsiders only while public posts are on", () => {
  expect(decide(member(), "view", published)).toBe("+published");
  expect(decide(member(), "view")).toBe("-");
  expect(decide(stranger, "view", published)).toBe("-");
  expect(decide({ ...stranger, publicPosts: true }, "view", published)).toBe("+public post");
  expect(decide({ ...stranger, publicPosts: true }, "view")).toBe("-");
});

test("an author's name is for members and the superuser", () => {
  expect(decide(member(), "view", published, "authorName")).toBe("+published");
  expect(decide(superuser, "view", published, "authorName")).toMatch(/^\+/);
  expect(decide({ ...stranger, publicPosts: true }, "view", published, "authorName")).toBe("-names are for members");
});

test("writing needs post:create, and is done in one's own name", () => {
  expect(decide(holding("post:create"), "create", { authorId: "ann" })).toBe("+writer");
  expect(decide(lacking("post:create"), "create", { authorId: "ann" })).toBe("-");
  expect(decide(lacking(), "create")).toBe("-");
});

test.each(["view", "update", "delete"])(
  "to %s a draft, be its author with post:edit:own, or hold post:edit:any",
  (action) => {
    expect(decide(holding("post:edit:own"), action, { authorId: "ann" })).toBe("+author");
    expect(decide(holding("post:edit:any"), action)).toBe("+editor");
    expect(decide(lacking("post:edit:any"), action)).toBe("-");
    expect(decide(lacking("post:edit:own", "post:edit:any"), action, { authorId: "ann" })).toBe("-");
    expect(decide(superuser, action, { orgId: "globex" })).toBe("-another tenant");
  },
);

test("it is the policy of post, at posts", () => {
  expect(postPolicy.type).toBe("post");
  expect(isRuledBy(postPolicy, "delete", "DELETE posts/[id]")).toBe(true);
});
