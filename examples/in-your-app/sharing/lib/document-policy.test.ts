import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { documentPolicy } from "./document-policy";

const callers = {
  alice: { id: "alice" },
  bob: { id: "bob" },
  carol: { id: "carol" },
  dave: { id: "dave" },
} as const;

const records = {
  "alice's plan": {
    ownerId: "alice",
    shares: [
      { userId: "bob", level: "editor" },
      { userId: "carol", level: "viewer" },
    ],
  },
} as const;

test("who may do what under documentPolicy", () => {
  accessTable(documentPolicy, { callers, records }).assertEquals(`
    alice's plan
      alice: view, update, share
      bob: view, update (only text)
      carol: view
      dave: nothing
  `);
});
