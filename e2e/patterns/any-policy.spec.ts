import { expect, expectStatuses, succeeds, test } from "../support";

test("a permission or a claim opens contracts", async ({ as }) => {
  for (const path of ["reports/contracts", "/o/acme/reports/contracts"]) {
    await expectStatuses(as, path, { admin: 200, member2: 200, member: 403, manager: 403, finance: 403 });
  }
});

test("either is enough by itself, and a near miss is not", async ({ as, office }) => {
  const member = await as("member");
  await office.member("member", {
    claims: [
      { type: "department", value: "ITALY" },
      { type: "team", value: "IT" },
    ],
  });
  expect(await member.status("reports/contracts")).toBe(403);
  await office.member("member", { grants: ["report:contracts"] });
  expect(await member.status("reports/contracts")).toBe(200);
});

test("the report names nobody whose record the reader may not see", async ({ as }) => {
  expect((await (await as("admin")).get("reports/contracts")).text).toContain("Mei Tanaka");
  const report = await succeeds((await as("member2")).get("reports/contracts"));
  expect(JSON.stringify(report)).not.toContain("Mei Tanaka");
});
