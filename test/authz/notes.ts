import { attribute, createAuthz, fact } from "@/lib/authz";

// A small world for the policy core's unit tests: notes, in folders, shared with people.

export const me = {
  id: attribute("you", (subject) => subject.id),
  orgId: attribute("yours", (subject) => subject.orgId),
  value: attribute("your value", (subject) => subject.value),
};

export const yes = fact("yes", () => true);
export const no = fact("no", () => false);
export const unknown = fact("unknown", () => undefined);

const authz = () =>
  createAuthz({
    tenant: { column: "orgId", is: me.orgId },
    superuser: fact("you are root", (subject) => subject.root === true),
    cappedBy: (subject) => subject.viewer ?? null,
  });

export function notePolicy(rules, extraRules) {
  return authz()
    .model("note", extraRules)
    .policy({
      actions: ["view", "update"],
      fields: ["title", "body"],
      columns: {
        authorId: "required",
        lastEditorId: "nullable",
        locked: "required",
        stars: "nullable",
        dueAt: "nullable",
        folder: { one: { ownerId: "required" } },
        project: { optional: { leadId: "nullable" } },
        shares: { many: { userId: "required" } },
      },
      rules,
    });
}

export const ann = { id: "ann", orgId: "acme" };

/** What Ann, with any changes, may do under these rules. */
export const accessUnder = (rules, changes = {}) => notePolicy(rules).for({ ...ann, ...changes });

export const note = (changes = {}) => ({
  orgId: "acme",
  authorId: "ann",
  lastEditorId: null,
  locked: false,
  stars: null,
  dueAt: null,
  folder: { ownerId: "ann" },
  project: null,
  shares: [],
  ...changes,
});
