import { accountId, expect, expectStatuses, idsIn, refused, succeeds, test } from "../support";

const statements = (name) => `accounts/${accountId[name]}/statements`;

test("statements need a grant on that account, or account:view:any", async ({ as }) => {
  await expectStatuses(as, statements("purchasing"), { member: 200, finance: 200, member2: 404 });
  for (const path of [statements("travel"), `${statements("travel")}?format=csv`, `/o/acme/${statements("travel")}`]) {
    await expectStatuses(as, path, { manager: 200, finance: 200, member: 404 });
  }
});

test("a grant opens one account, until it is taken back", async ({ as, office }) => {
  const viewer = await as("viewer");
  await office.member("viewer", { accountIds: [accountId.travel] });
  expect(await idsIn(viewer, "accounts")).toEqual([accountId.travel]);
  await refused(403, () =>
    viewer.post(statements("travel"), { date: "2020-01-01", description: "Taxi", amountCents: -1 }),
  );
  await office.member("viewer", { accountIds: [] });
  expect(await viewer.status(statements("travel"))).toBe(404);
});

test("only a bookkeeper is shown the form for a statement", async ({ as }) => {
  const path = `/o/acme/${statements("travel")}`;
  expect((await (await as("admin")).get(path)).text).toContain("Add statement");
  expect((await (await as("finance")).get(path)).text).not.toContain("Add statement");
});

test("a date range includes both ends, in the list and in its export", async ({ as }) => {
  const [owner, manager] = [await as("owner"), await as("manager")];
  for (const day of ["01", "02", "03", "04"]) {
    await succeeds(
      owner.post(statements("travel"), { date: `2020-03-${day}`, description: "-taxi", amountCents: -1250 }),
      201,
    );
  }
  const range = `${statements("travel")}?from=2020-03-02&to=3 March 2020`;
  expect((await manager.all(range)).map(({ date }) => date)).toEqual(["2020-03-03", "2020-03-02"]);
  expect((await manager.get(`${range}&format=csv`)).text).toBe(
    `"Date","Description","Amount"\r\n"2020-03-03","'-taxi",-12.5\r\n"2020-03-02","'-taxi",-12.5\r\n`,
  );
  expect((await refused(400, () => manager.get(`${statements("travel")}?from=03/04/2020`))).fields).toEqual(["from"]);
});
