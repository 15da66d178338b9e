import { userId } from "@/lib/demo/personas";
import { ACME, ID, ROW, type Rows, idAt, idOf, members, when } from "./fill";

const [ROLES, TEAMS, LINKS] = [200, 300, 100];

/** A role that three people hold, whatever the size of the organization. */
export const RARE_ROLE = idAt(1000);

export const rareRole: Rows[] = [
  {
    table: "Role",
    count: 1,
    columns: { ...ROW, id: `'${RARE_ROLE}'`, key: "'rare'", name: "'Rare'", permissions: "'audit:view'" },
  },
  ...[userId.viewer, userId.intern, userId.member2].map((id) => ({
    table: "MemberRole",
    count: 1,
    columns: { orgId: ACME, userId: `'${id}'`, roleId: `'${RARE_ROLE}'` },
  })),
];

/** It has one team above it and five below it. */
export const MIDDLE_TEAM = idAt(20);

const PERMISSIONS = when(
  "n % 3 = 0",
  "'product:view order:view:any'",
  when("n % 3 = 1", "'product:view person:view:team'", "'post:* report:contracts'"),
);

const TEAM_PATHS = `INSERT INTO "TeamPath" ("ancestorId", "descendantId")
  WITH RECURSIVE up (ancestor, descendant, parent) AS (
    SELECT id, id, "parentId" FROM "Team" WHERE id >= '${idAt(1)}'
    UNION ALL
    SELECT t.id, descendant, t."parentId" FROM up JOIN "Team" t ON t.id = up.parent
  ) SELECT ancestor, descendant FROM up`;

/**
 * This many members, with 200 roles and 300 teams on three levels. Everyone has the member role, one other role and a
 * team, and each team has a role. One member in seven has a second team, and one in fifty a personal grant. One role in
 * five includes another. A hundred members have made a link to a document, which a change of access could end.
 */
export function organization(size: number): (Rows | string)[] {
  const member = { orgId: ACME, userId: ID };
  const named = (kind: string): Rows["columns"] => ({ ...ROW, name: `'${kind} ' || n` });
  return [
    ...members(size),
    `UPDATE "Membership" SET grants = 'audit:view' WHERE "userId" >= '${idAt(1)}' AND ("userId" LIKE '%00' OR "userId" LIKE '%50')`,
    { table: "Role", count: ROLES, columns: { ...named("Role"), key: "'role-' || n", permissions: PERMISSIONS } },
    { table: "RoleInclude", count: ROLES / 5, columns: { roleId: idOf("n * 5"), includedId: idOf("n * 5 - 1") } },
    { table: "MemberRole", count: size, columns: { ...member, roleId: idOf("1 + n % 150") } },
    {
      table: "Team",
      count: TEAMS,
      columns: { ...named("Team"), parentId: when("n > 10", idOf("(n - 6) / 5"), "NULL") },
    },
    TEAM_PATHS,
    { table: "TeamRole", count: TEAMS, columns: { teamId: ID, roleId: idOf("151 + n % 50") } },
    { table: "TeamMember", count: size, columns: { ...member, teamId: idOf(`1 + n % ${TEAMS}`) } },
    {
      table: "TeamMember",
      count: Math.floor(size / 7),
      columns: { orgId: ACME, userId: idOf("n * 7"), teamId: idOf(`1 + (n * 7 + 111) % ${TEAMS}`) },
    },
    { table: "Document", count: LINKS, columns: { ...ROW, title: "'Notes'", body: "''", ownerId: ID } },
    { table: "ShareLink", count: LINKS, columns: { ...ROW, documentId: ID, makerId: ID, hash: "'hash ' || n" } },
  ];
}
