import { PERSONAS, accountId, button, expect, idsIn, postId, refused, succeeds, test, userId } from "../support";
import { everyRecord } from "../support/records";

const MEMBERS = Object.keys(PERSONAS).filter((name) => !/globex|root/.test(name));

test("an inspector picks a person, an action and a record, and sees the trace and the filter", async ({ visit }) => {
  const page = await visit("admin", "admin/access");
  await page.getByRole("combobox", { name: "Person" }).selectOption("Mei Tanaka");
  await page.getByRole("combobox", { name: "Action" }).selectOption("update");
  await page.getByRole("combobox", { name: "Record" }).selectOption("How we name products");
  await button(page, "Ask").click();
  await expect(page.getByRole("region", { name: "Decision" })).toContainText("its author is you false");
  await expect(page.getByRole("region", { name: "Prisma filter" })).toContainText(userId.member);
  await expect(page.getByRole("row", { name: "Carla Mendes" })).toContainText("allowed editor");
});

test("who-can equals asking each member", async ({ as, office }) => {
  // He could edit people if only he could see them.
  await office.member("junior", { grants: ["person:edit:job"] });
  const root = await as("root");
  const records = await everyRecord(root);
  const clients = await Promise.all(MEMBERS.map(as));
  for (const [type, path] of Object.entries({
    post: "posts",
    product: "products",
    order: "orders",
    person: "people",
    room: "rooms",
    account: "accounts",
  })) {
    for (const { id } of records[path].slice(0, 5)) {
      const asked = {};
      for (const [at, api] of clients.entries()) {
        const { status, body } = await api.get(`${path}/${id}`);
        expect([200, 403, 404], `${MEMBERS[at]} ${path}/${id}`).toContain(status);
        if (status === 200) asked[userId[MEMBERS[at]]] = { view: true, ...body.can };
      }
      const told = (await root.all(`access/who-can?type=${type}&recordId=${id}`)).map(({ id, actions }) => [
        id,
        Object.fromEntries(Object.entries(actions).map(([action, { allowed }]) => [action, allowed])),
      ]);
      expect(Object.fromEntries(told), `${type} ${id}`).toEqual(asked);
    }
  }
});

/** What someone really has, found by using the API and the pages. */
async function survey(api) {
  const found = { permissions: (await api.get("me")).body.permissions, pages: [], records: {} };
  for (const page of ["reports", "reports/sales", "posts/new", "rooms/new", "admin/audit", "admin/roles", "feedback"]) {
    const status = await api.status(`/o/acme/${page}`);
    expect([200, 403], page).toContain(status);
    if (status === 200) found.pages.push(`/${page}`);
  }
  for (const [type, path] of Object.entries({
    post: "posts",
    product: "products",
    order: "orders",
    person: "people",
    account: "accounts",
    room: "rooms",
  })) {
    const items = await api.all(path);
    found.records[`view ${type}`] = items.length;
    for (const action of ["update", "delete", "approve", "restore"])
      found.records[`${action} ${type}`] = items.filter(({ can }) => can[action]).length;
  }
  return found;
}

const CHANGES = [
  [
    "roles",
    "member",
    { permissions: ["product:view", "post:edit:any", "order:view:any", "audit:view"] },
    ["member", "junior", "trainee"],
  ],
  [
    "members",
    "viewer",
    { roles: ["manager"], accountIds: [accountId.travel], claims: [{ type: "key", value: "spring-launch" }] },
    ["viewer"],
  ],
];

for (const [collection, target, change, personas] of CHANGES) {
  test(`a what-if on ${collection} stores nothing, and equals the difference after saving`, async ({ as, office }) => {
    const root = await as("root");
    const path = `${collection}/${collection === "roles" ? await office.roleId(target) : userId[target]}`;
    const { people } = await refused(200, () => root.post(`access/what-if/${path}`, change));
    const clients = await Promise.all(personas.map(as));
    const before = await Promise.all(clients.map(survey));
    await succeeds(root.patch(path, change));

    for (const [at, after] of (await Promise.all(clients.map(survey))).entries()) {
      const foretold = people.find(({ id }) => id === userId[personas[at]]);
      const without = (left, right) => left.filter((one) => !right.includes(one)).sort();
      for (const kind of ["permissions", "pages"]) {
        const surveyed = (names) => names.filter((one) => [...before[at][kind], ...after[kind]].includes(one)).sort();
        expect(surveyed(foretold[kind].gains)).toEqual(without(after[kind], before[at][kind]));
        expect(surveyed(foretold[kind].loses)).toEqual(without(before[at][kind], after[kind]));
      }
      const counts = foretold.records
        .map(({ type, action, before, after }) => [`${action} ${type}`, [before, after]])
        .filter(([name]) => name in after.records);
      const real = Object.entries(after.records)
        .map(([name, count]) => [name, [before[at].records[name], count]])
        .filter(([, [was, is]]) => was !== is);
      expect(real.length).toBeGreaterThan(2);
      expect(Object.fromEntries(counts)).toEqual(Object.fromEntries(real));
    }
  });
}

test("the role matrix previews a tick before it is saved", async ({ visit, as }) => {
  const page = await visit("admin", "admin/roles");
  await page.getByLabel("order:view:any for Viewer").check();
  await button(page, "What if?").click();
  await expect(page.getByRole("region", { name: "What would change" })).toContainText("view order: 0 → 9");
  await expect(button(page, "Save Viewer")).toBeInViewport();
  expect(await idsIn(await as("viewer"), "orders")).toEqual([]);
});

test("who-can, a decision and a what-if all follow a route rule on reading", async ({ as, office }) => {
  await office.rule("GET posts/[id]", ["finance"]);
  const root = await as("root");
  const about = `type=post&recordId=${postId.welcome}`;
  const able = await root.all(`access/who-can?${about}&limit=2`);
  const viewers = able.filter(({ actions }) => actions.view.allowed).map(({ id }) => id);
  expect(viewers.sort()).toEqual([userId.finance, userId.payroll].sort());
  const { explanation } = await succeeds(root.get(`access/decision?${about}&action=view&personId=${userId.member}`));
  expect(explanation).toMatchObject({ allowed: false, rule: "route rule" });

  const { people } = await succeeds(root.post(`access/what-if/members/${userId.payroll}`, { roles: ["hr"] }));
  expect(people[0].records).toContainEqual(expect.objectContaining({ type: "post", action: "view", after: 0 }));
});

test("a question that cannot be asked has a real 400", async ({ as }) => {
  const admin = await as("admin");
  for (const query of ["type=room&action=approve", "type=constructor", "recordId=a%20b", "cursor=x"]) {
    expect(await admin.status(`/o/acme/admin/access?${query}`), query).toBe(400);
  }
  expect(await admin.status("/o/acme/admin/access?type=room&utm_source=x")).toBe(200);
  expect(await admin.status("/o/acme/reports?cursor=zzz")).toBe(400);
});
