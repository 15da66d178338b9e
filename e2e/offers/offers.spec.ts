import { catalog } from "@/lib/features/catalog";
import { rulableRoutes } from "@/lib/features/route-rules/related";
import { fill } from "../access-matrix/requests";
import { sampleRecords } from "../access-matrix/samples";
import { readTable } from "../access-matrix/table";
import { PERSONAS, expect, succeeds, test, userId } from "../support";
import { sweepTags } from "../support/sweeps";
import { crawl } from "./crawl";

test.describe.configure({ mode: "parallel", timeout: 10 * 60_000 });

/** Starts from each page that the access matrix opens to them, and from a 403 and a 404, which have links too. */
async function expectNoRefusal({ as, baseURL }, persona, arrange = () => undefined, within = undefined) {
  const api = await as(persona);
  const samples = await sampleRecords(as);
  await arrange(api);
  const open = readTable("page").filter(({ statuses }) => statuses[persona] === 200);
  const starts = [...open.map(({ name }) => fill(name, samples)), `/invite/${samples.newcomer}`];
  const others = ["/o/acme/reports/payroll", "/o/acme/nothing", "/o/globex", "/o/globex/posts"];
  const { refusals, tried } = await crawl(baseURL, api.cookie(), [...starts, ...others], within);
  expect(refusals).toEqual([]);
  expect(tried.links).toBeGreaterThan(5);
  expect(tried.buttons).toBeGreaterThan(2);
  return tried;
}

for (const persona of [...Object.keys(PERSONAS), "nobody"]) {
  // In CI, the two clerks below crawl the pages of administration.
  const tags = sweepTags(persona, ["member", "nobody"]);
  test(`no link, button or option that ${persona} is offered is refused @any-database ${tags}`, async ({
    as,
    baseURL,
  }) => {
    // Their own owners try these two organizations.
    await expectNoRefusal(
      { as, baseURL },
      persona,
      undefined,
      persona === "root" ? /^(?!\/o\/(initech|hooli))/ : undefined,
    );
  });
}

const CLOSED = {
  "single records": /^GET .*\]$/,
  lists: /^GET (?!me$|.*\]$)/,
  writes: /^(?!GET)/,
};
for (const [what, routes] of Object.entries(CLOSED)) {
  test(`nor when route rules close ${what} to an admin @slow @exhaustive @any-database`, async ({
    as,
    baseURL,
    office,
  }) => {
    await expectNoRefusal({ as, baseURL }, "admin", async () => {
      const closed = rulableRoutes(catalog).filter((route) => routes.test(route) && route !== "GET settings");
      expect(closed.length).toBeGreaterThan(10);
      for (const route of closed) await office.rule(route, ["owner"]);
    });
  });
}

test("nor for a clerk, who may give little @slow @any-database", async ({ as, baseURL, office }) => {
  const { options } = await expectNoRefusal({ as, baseURL }, "member2", async () => {
    await office.newRole("clerk", ["member:manage", "member:view-as", "role:manage"]);
    await office.member("member2", { roles: ["member", "clerk"] });
    await office.member("junior", { roles: ["greeter"], denies: ["person:view:pay"] });
    await office.member("suspended", { grants: ["audit:view"], denies: ["audit:view"] });
    await office.role("hr", { active: false });
  });
  expect(options).toBeGreaterThan(10);
});

test("nor while viewing as someone @slow @any-database", async ({ as, baseURL }) => {
  await expectNoRefusal({ as, baseURL }, "owner", (owner) =>
    succeeds(owner.post(`members/${userId.admin}/view-as`), 204),
  );
});

test("nor for a temporary admin @slow @exhaustive @any-database", async ({ as, baseURL, office }) => {
  await expectNoRefusal({ as, baseURL }, "editor", () => office.lend("editor", "admin"));
});

const GIVING = /\/(admin\/(members|invitations|roles|plan|audit$)|teams|access-requests)/;

test("nor for a clerk who is a temporary admin @slow @any-database", async ({ as, baseURL, office }) => {
  const arrange = async () => {
    await office.member("member2", { grants: ["member:manage", "role:manage"] });
    await office.lend("member2", "admin");
    await office.lend("junior", "hr");
  };
  await expectNoRefusal({ as, baseURL }, "member2", arrange, GIVING);
});

test("nor on a plan that is full @slow @exhaustive @any-database", async ({ as, baseURL }) => {
  const downgrade = async () => succeeds((await as("root")).patch("plan", { plan: "free" }));
  await expectNoRefusal(
    { as, baseURL },
    "admin",
    downgrade,
    /\/(admin\/(members|invitations|plan$|audit$|roles$|roles\/new))/,
  );
});
