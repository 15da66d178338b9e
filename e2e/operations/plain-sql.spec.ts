import { expect, orgId, prisma, test, userId } from "../support";

// The test is another process than the server, and its SQL tells the server nothing: not even a version rises.

const MANAGER = `"orgId" = '${orgId.acme}' AND "userId" = '${userId.manager}'`;
const ROLE = `"orgId" = '${orgId.acme}' AND key = 'manager'`;

const CHANGES = {
  "a role is taken away": [403, `DELETE FROM "MemberRole" WHERE ${MANAGER}`],
  "a role is switched off": [403, `UPDATE "Role" SET active = false WHERE ${ROLE}`],
  "a role loses a permission": [403, `UPDATE "Role" SET permissions = 'post:create' WHERE ${ROLE}`],
  "a deny is added": [403, `UPDATE "Membership" SET denies = 'product:*' WHERE ${MANAGER}`],
  "a member is suspended": [404, `UPDATE "Membership" SET active = false WHERE ${MANAGER}`],
};

for (const [change, [status, sql]] of Object.entries(CHANGES)) {
  test(`when ${change} by plain SQL, the next request is refused`, async ({ as }) => {
    const manager = await as("manager");
    const { token } = (await manager.post("tokens", { name: "Reader", scopes: ["products:read"] })).body;
    const statuses = async () => {
      const responses = await Promise.all([
        manager.get("products"),
        manager.get("/o/acme/products"),
        manager.get("products", { authorization: `Bearer ${token}` }),
      ]);
      return responses.map((response) => response.status);
    };

    // Whatever could be remembered has been.
    for (let warm = 0; warm < 3; warm++) expect(await statuses()).toEqual([200, 200, 200]);
    await prisma().$executeRawUnsafe(sql);
    expect(await statuses()).toEqual([status, status, status]);
  });
}

test("when a session is deleted by plain SQL, its cookie is refused on the next request", async ({ as }) => {
  const manager = await as("manager");
  expect(await manager.status("products")).toBe(200);
  await prisma().$executeRaw`DELETE FROM "Session" WHERE "userId" = ${userId.manager}`;
  expect(await manager.status("products")).toBe(401);
});
