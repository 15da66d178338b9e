import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { feedbackPolicy } from "./feedback-policy";

const callers = {
  bob: { id: "bob", role: "member" },
  admin: { id: "carol", role: "admin" },
  hr: { id: "hana", role: "hr" },
  visitor: null,
} as const;

const records = {
  "from bob": { authorId: "bob" },
  "from the admin": { authorId: "carol" },
} as const;

test("who may do what under feedbackPolicy", () => {
  accessTable(feedbackPolicy, { callers, records }).assertEquals(`
    from bob
      bob: create
      admin: nothing
      hr: view
      visitor: nothing
    from the admin
      bob: nothing
      admin: nothing
      hr: view
      visitor: nothing
  `);
});
