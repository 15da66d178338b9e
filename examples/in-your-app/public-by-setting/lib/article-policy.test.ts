import { test } from "node:test";
import { articlePolicy } from "./article-policy";
import { accessTable } from "./authz/testing";

const callers = {
  "member of acme": { siteId: "acme" },
  visitor: null,
} as const;

const records = {
  "on acme's private site": { published: true, siteId: "acme", site: { isPublic: false } },
  "on globex's public site": { published: true, siteId: "globex", site: { isPublic: true } },
  "draft on the public site": { published: false, siteId: "globex", site: { isPublic: true } },
} as const;

test("who may do what under articlePolicy", () => {
  accessTable(articlePolicy, { callers, records }).assertEquals(`
    on acme's private site
      member of acme: view
      visitor: nothing
    on globex's public site
      member of acme: view
      visitor: view
    draft on the public site
      member of acme: nothing
      visitor: nothing
  `);
});
