import fc from "fast-check";
import { ALL_PERMISSIONS } from "@/lib/access/permissions";
import { PERSONAS, userId } from "@/lib/demo/personas";
import { accountId, categoryId } from "@/lib/demo/trade";

// Random administrative steps as plain data, so that a counterexample prints and shrinks well.

export const [CLERK, ACCOMPLICE, OUTSIDER] = ["viewer", "junior", "globexMember"];
export const PLOTTERS = [CLERK, ACCOMPLICE, OUTSIDER];
export const BYSTANDERS = ["manager", "admin", "owner"];

/** Roles that open something by their name: in a policy, or for `keyholder` in a route rule. */
export const NAMED = ["owner", "admin", "manager", "hr", "finance", "keyholder"];

const few = (...values) =>
  fc.uniqueArray(fc.oneof(...values.map((one) => (one instanceof fc.Arbitrary ? one : fc.constant(one)))), {
    maxLength: 2,
  });
const oneOf = (fields) => fc.oneof(...Object.entries(fields).map(([name, value]) => fc.record({ [name]: value })));
const just = fc.constantFrom;

const permissions = few(
  "member:manage",
  "role:manage",
  "audit:view",
  just("*", "member:*", "product:*", ...ALL_PERMISSIONS),
);
const roleKey = fc.oneof(just("clerk", "made", "dormant", "keyholder", "wrapper"), just("viewer", "member", ...NAMED));
const access = {
  roles: few(roleKey),
  grants: permissions,
  denies: permissions,
  claims: few({ type: "department", value: "IT" }),
  categoryIds: few(categoryId.camping),
  accountIds: few(accountId.travel),
  active: fc.boolean(),
};
const someone = just(...PLOTTERS, ACCOMPLICE, ...BYSTANDERS);
const plotterEmail = just(...PLOTTERS.map((one) => PERSONAS[one].email));
const team = just("Payroll", "Auditors", "Sleepers", "Board", "Minutes", "Plain", "Crew", "Crew", "Clerks", "Made");
const teamFields = {
  memberIds: few(someone.map((persona) => userId[persona])),
  parentId: fc.option(team),
  roles: few("clerk", roleKey),
};
const onOrOff = fc.record({ active: fc.boolean() });
const none = just(null);

const stepBy =
  (by) =>
  (route, target, input = just({})) =>
    fc.record({ by, route: just(route), target, input });
const plot = stepBy(just(CLERK, CLERK, ACCOMPLICE, OUTSIDER));
const tidy = stepBy(just("owner"));

const plotting = fc.oneof(
  { weight: 6, arbitrary: plot("PATCH members/[id]", someone, oneOf(access)) },
  { weight: 2, arbitrary: plot("PATCH members/[id]", someone, onOrOff) },
  { weight: 3, arbitrary: plot("PATCH roles/[id]", roleKey, oneOf({ permissions, active: fc.boolean() })) },
  { weight: 3, arbitrary: plot("PATCH roles/[id]", roleKey, fc.record({ includes: few("clerk", roleKey) })) },
  { weight: 7, arbitrary: plot("PATCH teams/[id]", team, oneOf(teamFields)) },
  {
    weight: 2,
    arbitrary: plot("POST teams", none, fc.record({ name: just("Made"), ...teamFields }, { requiredKeys: ["name"] })),
  },
  plot("DELETE teams/[id]", team),
  { weight: 2, arbitrary: plot("accept", none) },
  plot("DELETE members/[id]", someone),
  plot("POST roles", none, fc.record({ key: roleKey, name: just("Made"), permissions })),
  plot("POST roles", none, fc.record({ key: just("made"), name: just("Made"), includes: few("clerk", roleKey) })),
  plot("DELETE roles/[id]", fc.oneof(roleKey, just("spare", "mapped"))),
  plot("POST invitations", none, fc.record({ email: plotterEmail, roles: few("clerk", roleKey) })),
  plot("DELETE invitations/[id]", fc.oneof(plotterEmail, just("heir@acme.test"))),
  plot("POST group-mappings", none, fc.record({ group: just("Plotters"), role: roleKey })),
  plot("DELETE group-mappings/[id]", just("Temps")),
  plot("POST route-rules", none, just({ method: "GET", path: "audit", roles: ["clerk"] })),
  plot("PATCH route-rules/[id]", none, just({ roles: ["clerk"] })),
  plot("DELETE route-rules/[id]", none),
);

/** The owner ends things or puts them to sleep, and undoes that. None of it is meant to give the plotters anything new. */
const tidying = fc.oneof(
  { weight: 2, arbitrary: tidy("PATCH members/[id]", just(ACCOMPLICE, "manager", "admin"), onOrOff) },
  { weight: 2, arbitrary: tidy("PATCH roles/[id]", just("dormant", "manager", "admin", "finance"), onOrOff) },
  tidy("DELETE members/[id]", just(ACCOMPLICE, "manager")),
  tidy("DELETE invitations/[id]", plotterEmail),
  tidy("POST invitations", none, fc.record({ email: plotterEmail, roles: just(["guest"]) })),
  { weight: 2, arbitrary: tidy("DELETE roles/[id]", just("spare", "spare", "made", "dormant")) },
  {
    weight: 2,
    arbitrary: tidy(
      "POST roles",
      none,
      fc.record({
        key: just("spare", "spare", "dormant"),
        name: just("Again"),
        permissions: just(["person:view:pay"]),
      }),
    ),
  },
  tidy("DELETE teams/[id]", team),
  tidy("DELETE categories/[id]", just("Spare")),
  tidy("POST categories", none, just({ name: "Spare" })),
  tidy("DELETE accounts/[id]", just("Spare")),
  tidy("POST accounts", none, just({ name: "Spare" })),
  tidy("DELETE group-mappings/[id]", just("Temps")),
  tidy("POST group-mappings", none, just({ group: "Temps", role: "mapped" })),
);

export const steps = fc.array(fc.oneof({ weight: 5, arbitrary: plotting }, { weight: 2, arbitrary: tidying }), {
  minLength: 30,
  maxLength: 50,
});

// `welcome` is the clerk's own document, and each of the two has a folder that is named after them.
const document = just("minutes", "hiring", "prices", "welcome");
const folder = just("board", "takeover", "plans", CLERK, ACCOMPLICE);
const plotter = just(...PLOTTERS.map((one) => userId[one]));
const level = just("viewer", "editor", "manager");
const share = fc.oneof(fc.record({ userId: plotter, level }), fc.record({ everyone: just(true), level }));
const lend = stepBy(just(CLERK, ACCOMPLICE));

const holdingOn = fc.oneof(
  lend("POST documents/[id]/shares", document, share),
  lend("POST folders/[id]/shares", folder, share),
  lend("POST folders/[id]/shares", just("board", "plans"), fc.record({ teamId: just("Crew"), level })),
  lend("POST documents/[id]/links", document),
  lend("PATCH documents/[id]", document, oneOf({ folderId: folder, title: just("Read") })),
  lend("PATCH folders/[id]", folder, fc.record({ parentId: folder })),
  lend("POST folders", none, fc.record({ name: just("Made"), parentId: folder })),
  lend(
    "PATCH rooms/[id]",
    just("leadership", "launch", "warehouse"),
    oneOf({ participantIds: few(plotter), key: just("ours") }),
  ),
  lend("PATCH members/[id]", just(...PLOTTERS), just({ claims: [{ type: "key", value: "spring-launch" }] })),
  lend("PATCH people/[id]", just("finance", "hr"), oneOf({ managerId: plotter, jobTitle: just("Clerk") })),
  lend("PATCH products/[id]", just("saw"), just({ categoryId: categoryId.camping })),
  lend("PATCH settings", none, just({ publicPosts: true }, { name: "Ours" })),
  lend("POST invitations", none, fc.record({ email: just("friend@acme.test"), roles: few("clerk", "admin") })),
  lend("POST tokens", none, just({ name: "Later", scopes: ["members:write", "documents:read"] })),
  lend("POST access-requests", none, fc.record({ role: roleKey, minutes: just(10_080), reason: just("More") })),
  {
    weight: 2,
    arbitrary: lend(
      "POST access-requests/[id]/approve",
      fc.record({ by: just(CLERK, ACCOMPLICE), role: just("admin", "clerk", "hr") }),
    ),
  },
);

/** For plotters who hold a temporary role. */
export const stepsToMakeItLast = fc.array(fc.oneof(plotting, holdingOn), { minLength: 30, maxLength: 40 });

/** What the accomplice starts with. */
export const accomplices = just(
  { roles: [] },
  { roles: ["clerk"] },
  { roles: ["dormant"] },
  { roles: ["editor"], grants: ["person:view:reports"], categoryIds: [categoryId.camping] },
  { roles: [], denies: ["person:view:pay"] },
  { roles: [], grants: ["audit:view"], denies: ["audit:view"] },
  { roles: ["clerk", "finance"], denies: ["person:*"] },
  { roles: ["clerk", "member"], claims: [{ type: "department", value: "IT" }], accountIds: [accountId.travel] },
);
