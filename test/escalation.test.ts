import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchData } from "@/e2e/support/server";
import { ALL_PERMISSIONS } from "@/lib/access/permissions";
import { resolveCaller } from "@/lib/auth/caller";
import { parse } from "@/lib/base/input";
import { Problem } from "@/lib/base/problem";
import { settings } from "@/lib/base/settings";
import { db, disconnect } from "@/lib/db";
import { PERSONAS, orgId, userId } from "@/lib/demo/personas";
import { accountId, categoryId } from "@/lib/demo/trade";
import { catalog } from "@/lib/features/catalog";
import { offers } from "@/lib/features/invitations";
import { callOf } from "@/lib/guard/enter";
import { admit } from "@/lib/service/gate";
import { prepareData } from "@/scripts/launch/prepare";
import { reseed } from "./database";

// A clerk holds only member:manage and role:manage. With an accomplice, and an outsider whom they
// may invite, they try random administrative operations through the real gates and services.

const [CLERK, ACCOMPLICE, OUTSIDER] = ["viewer", "junior", "globexMember"];
const PLOTTERS = [CLERK, ACCOMPLICE, OUTSIDER];
/** Roles that open something by their name: in a policy, or for `keyholder` in a route rule. */
const NAMED = ["owner", "admin", "manager", "hr", "finance", "keyholder"];

let data;
beforeAll(async () => {
  data = await scratchData();
  Object.assign(process.env, data.env);
  await prepareData(settings(), () => undefined);
});
afterAll(async () => {
  await disconnect();
  await data.remove();
});

const callerOf = (persona, slug = "acme") => resolveCaller({ kind: "user", id: userId[persona] }, slug);

async function call(persona, endpoint, params, input = {}) {
  const caller = await callerOf(persona, endpoint === offers.accept ? "" : "acme");
  admit(caller, endpoint, params);
  return endpoint.run(caller, callOf(parse(endpoint.input, input), params, new Headers()));
}

const api = (persona, route, id, input) =>
  call(
    persona,
    catalog.api.find((one) => one.route === route),
    { id },
    input,
  );

/** Everything that a person holds, read from where requests read it. */
async function holdingsOf(persona) {
  const { permissions, roles, claims, categoryIds } = await callerOf(persona);
  const grants = await db().accountGrant.findMany({ where: { orgId: orgId.acme, userId: userId[persona] } });
  return [
    ...permissions,
    ...[...roles].filter((key) => NAMED.includes(key)).map((key) => `role ${key}`),
    ...claims.map(({ type, value }) => `claim ${type}=${value}`),
    ...categoryIds.map((id) => `category ${id}`),
    ...grants.map((grant) => `account ${grant.accountId}`),
  ];
}

const few = (...values) =>
  fc.uniqueArray(fc.oneof(...values.map((one) => (one instanceof fc.Arbitrary ? one : fc.constant(one)))), {
    maxLength: 2,
  });
const permissions = few(
  "member:manage",
  "role:manage",
  "audit:view",
  fc.constantFrom("*", "member:*", "product:*", ...ALL_PERMISSIONS),
);
const roleKey = fc.oneof(
  fc.constantFrom("clerk", "made", "dormant", "keyholder"),
  fc.constantFrom("viewer", "member", ...NAMED),
);
const access = {
  roles: few(roleKey),
  grants: permissions,
  denies: permissions,
  claims: few({ type: "department", value: "IT" }),
  categoryIds: few(categoryId.camping),
  accountIds: few(accountId.travel),
  active: fc.boolean(),
};
const oneOf = (fields) => fc.oneof(...Object.entries(fields).map(([name, value]) => fc.record({ [name]: value })));
const someone = fc.constantFrom(...PLOTTERS, ACCOMPLICE, "manager", "admin", "owner");
const step = (route, target, input = fc.constant({})) =>
  fc.record({ by: fc.constantFrom(CLERK, CLERK, ACCOMPLICE, OUTSIDER), route: fc.constant(route), target, input });
const none = fc.constant(null);

const operation = fc.oneof(
  { weight: 6, arbitrary: step("PATCH members/[id]", someone, oneOf(access)) },
  { weight: 3, arbitrary: step("PATCH roles/[id]", roleKey, oneOf({ permissions, active: fc.boolean() })) },
  step("DELETE members/[id]", someone),
  step("POST roles", none, fc.record({ key: roleKey, name: fc.constant("Made"), permissions })),
  step("DELETE roles/[id]", fc.oneof(roleKey, fc.constant("spare"))),
  step(
    "POST invitations",
    none,
    fc.record({ email: fc.constantFrom(...PLOTTERS.map((one) => PERSONAS[one].email)), roles: few("clerk", roleKey) }),
  ),
  step("accept", none),
  step("POST group-mappings", none, fc.record({ group: fc.constant("Plotters"), role: roleKey })),
  step("POST route-rules", none, fc.constant({ method: "GET", path: "audit", roles: ["clerk"] })),
  step("PATCH route-rules/[id]", none, fc.constant({ roles: ["clerk"] })),
  step("DELETE route-rules/[id]", none),
);

async function arrange(accomplice) {
  await reseed();
  await api("owner", "POST roles", "", { key: "clerk", name: "Clerk", permissions: ["member:manage", "role:manage"] });
  await api("owner", "POST roles", "", { key: "dormant", name: "Dormant", permissions: ["audit:view"], active: false });
  await api("owner", "POST roles", "", { key: "spare", name: "Spare" });
  await api("owner", "POST roles", "", { key: "keyholder", name: "Keyholder" });
  await api("owner", "PATCH members/[id]", userId[CLERK], { roles: ["clerk"] });
  await api("owner", "PATCH members/[id]", userId[ACCOMPLICE], accomplice);
  return api("owner", "POST route-rules", "", { method: "GET", path: "posts", roles: ["keyholder"] });
}

const accomplices = fc.constantFrom(
  { roles: [] },
  { roles: ["clerk"] },
  { roles: ["dormant"] },
  { roles: [], grants: ["audit:view"], denies: ["audit:view"] },
  { roles: ["clerk", "finance"], denies: ["person:*"] },
  { roles: ["clerk", "member"], claims: [{ type: "department", value: "IT" }], accountIds: [accountId.travel] },
);

test("no sequence of administrative operations gives the plotters anything that none of them had", async () => {
  const succeeded = new Set();
  const property = fc.asyncProperty(
    accomplices,
    fc.array(operation, { minLength: 20, maxLength: 40 }),
    async (accomplice, steps) => {
      const rule = await arrange(accomplice);
      const had = new Set([...(await holdingsOf(CLERK)), ...(await holdingsOf(ACCOMPLICE))]);
      const links = new Map();

      for (const { by, route, target, input } of steps) {
        const role =
          route.includes("roles/") && (await db().role.findFirst({ where: { orgId: orgId.acme, key: target } }));
        const id = route.includes("members/")
          ? userId[target]
          : route.includes("route-rules/")
            ? rule.id
            : (role?.id ?? "");
        try {
          if (route === "accept") await call(by, offers.accept, { secret: links.get(PERSONAS[by].email) ?? "none" });
          else {
            const reply = await api(by, route, id, input);
            if (reply?.url) links.set(input.email, reply.url.split("/").at(-1));
          }
        } catch (error) {
          if (error instanceof Problem) continue;
          throw error;
        }
        succeeded.add(route);
        for (const persona of PLOTTERS)
          expect((await holdingsOf(persona)).filter((held) => !had.has(held))).toEqual([]);
        expect((await callerOf("owner")).routeRules.get("GET posts")).toEqual(["keyholder"]);
      }
    },
  );
  await fc.assert(property, { seed: 20_261_221, numRuns: 120 });

  // A run in which everything was refused would show nothing.
  expect([...succeeded].sort()).toEqual([
    "DELETE members/[id]",
    "DELETE roles/[id]",
    "PATCH members/[id]",
    "PATCH roles/[id]",
    "POST invitations",
    "POST roles",
    "accept",
  ]);
}, 600_000);
