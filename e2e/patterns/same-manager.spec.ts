import { expect, expectStatuses, idsIn, idsOf, test, userId } from "../support";

test("everyone sees themselves, a supervisor their team and a manager their reports", async ({ as }) => {
  const expected = {
    member: "member",
    supervisor: "supervisor editor member junior",
    manager: "manager supervisor editor member junior",
  };
  for (const [persona, names] of Object.entries(expected)) {
    expect(await idsIn(await as(persona), "people"), persona).toEqual(idsOf(userId, names));
  }
  await expectStatuses(as, `/o/acme/people/${userId.member}`, { supervisor: 200, member2: 404 });
});

test("having no manager matches nobody, not everyone else who has none", async ({ as, office }) => {
  await office.person("supervisor", { managerId: null });
  const supervisor = await as("supervisor");
  expect(await idsIn(supervisor, "people")).toEqual([userId.supervisor]);
  expect(await supervisor.status(`people/${userId.owner}`)).toBe(404);
});

test("names alone are visible to every member", async ({ as }) => {
  expect(await (await as("viewer")).all("directory")).toContainEqual({
    id: userId.owner,
    name: "Olivia Hart",
    can: {},
  });
  await expectStatuses(as, "directory", { globexOwner: 404 });
});
