import { expect, test } from "vitest";
import { documentPolicy } from "@/lib/features/documents/policy";
import { folderPolicy } from "@/lib/features/folders/policy";
import { groupMappingPolicy } from "@/lib/features/group-mappings/policy";
import { invitationPolicy } from "@/lib/features/invitations/policy";
import { linkPolicy } from "@/lib/features/links/policy";
import { memberPolicy } from "@/lib/features/members/policy";
import { personPolicy } from "@/lib/features/people/policy";
import { rolePolicy } from "@/lib/features/roles/policy";
import { routeRulePolicy } from "@/lib/features/route-rules/policy";
import { settingsPolicy } from "@/lib/features/settings/policy";
import { documentSharePolicy, folderSharePolicy } from "@/lib/features/shares/policy";
import { teamPolicy } from "@/lib/features/teams/policy";
import { NOW, decider, member } from "@/test/callers";
import { document, folder, share, sharedWithAnn } from "@/test/filed";
import { ALL_PERMISSIONS } from "./permissions";
import { withoutTemporaryRoles } from "./temporary";

/** An admin for now, who otherwise holds these. */
const lent = (permissions = [], roles = []) =>
  member({
    roles: ["admin", ...roles],
    permissions: ALL_PERMISSIONS,
    permanent: { roles: new Set(roles), permissions: new Set(permissions) },
  });

const REFUSED = "-temporary access";

test("without temporary roles, someone has only their own", () => {
  expect(withoutTemporaryRoles(lent(["audit:view"], ["hr"]))).toEqual(
    member({ roles: ["hr"], permissions: ["audit:view"] }),
  );
});

test.each(
  [
    [memberPolicy, "update delete", "member:manage"],
    [teamPolicy, "create update delete", "member:manage"],
    [invitationPolicy, "create", "member:manage"],
    [rolePolicy, "create update delete", "role:manage"],
    [groupMappingPolicy, "create delete", "member:manage", "admin"],
    [routeRulePolicy, "create update delete", "role:manage", "admin"],
    [settingsPolicy, "update", "settings:manage", undefined, ["publicPosts", "confirmSensitive"]],
    [personPolicy, "update", "person:edit:job", undefined, ["managerId", "birthDate"]],
  ].map(([policy, ...rest]) => [policy.type, policy, ...rest]),
)(
  "a change of access to a %s needs the permission for good",
  (_, policy, actions, permission, role = undefined, fields = [undefined]) => {
    for (const [action, field] of actions.split(" ").flatMap((action) => fields.map((field) => [action, field]))) {
      const explain = (caller) => policy.for(caller).explain(action, undefined, field);
      expect(explain(lent([], role ? [role] : [])).rule, action).toBe("temporary access");
      expect(explain(lent([permission], role ? [role] : [])).allowed, action).toBe(true);
      expect(explain(lent([permission])).allowed, action).toBe(role === undefined);
    }
  },
);

test.each([
  ["folder", folderPolicy, folderSharePolicy, folder],
  ["document", documentPolicy, documentSharePolicy, document],
])(
  "a temporary role edits a %s, and doesn't share it, move it or make one in another's folder",
  (kind, policy, sharePolicy, item) => {
    const decide = decider(policy);
    const onShare = (action, more) => decider(sharePolicy)(lent(), action, { userId: "cy", [kind]: item(more) });
    for (const action of ["view", "update", "delete"]) expect(decide(lent(), action, item())).toMatch(/^\+/);
    for (const action of ["share", "move"]) {
      expect(decide(lent(), action, item(sharedWithAnn("editor")))).toBe(REFUSED);
      expect(decide(lent(), action, item(sharedWithAnn("manager")))).toBe("+manager");
      expect(decide(lent(["document:manage:any"]), action, item())).toBe("+manager");
    }
    expect(["create", "update", "delete"].map((action) => onShare(action))).toEqual([REFUSED, REFUSED, "+manager"]);
    expect(onShare("create", sharedWithAnn("manager"))).toBe("+manager");

    const made = (parent) => decide(lent(), "create", item({ ownerId: "ann", parent }));
    expect(made(folder(sharedWithAnn("viewer")))).toBe(REFUSED);
    for (const parent of [null, folder(sharedWithAnn("editor"))]) expect(made(parent)).toMatch(/^\+/);
  },
);

test("nor does it lock or unlock a folder", () => {
  expect([folder(), folder({ ownerId: "ann" })].map((one) => decider(folderPolicy)(lent(), "lock", one))).toEqual([
    REFUSED,
    "+manager",
  ]);
});

test("nor does it make a link", () => {
  const decide = (more) => decider(linkPolicy)(lent(), "create", { makerId: "ann", document: document(more) });
  expect([decide(), decide({ ownerId: "ann" })]).toEqual([REFUSED, "+manager"]);
});

test("a share gives nothing from its last moment on, or if the time isn't known", () => {
  const views = (ms, now = NOW) =>
    documentPolicy
      .for(member({ now }))
      .can("view", document({ shares: [share("ann", "viewer", new Date(NOW.getTime() + ms))] }));
  expect([views(1), views(0), views(1, new Date(Number.NaN))]).toEqual([true, false, false]);
});
