import { teamPolicy } from "@/lib/features/teams/policy";
import { type Pattern, step } from "../pattern";
import { file, from } from "../quote";
import { says } from "../sentences";
import { answers, opens } from "../trial";

export const nestedTeams: Pattern = {
  id: "nested-teams",
  title: "Give roles to teams and nested groups",
  problem:
    "Giving roles to one person at a time doesn't scale. Give them to a team instead, and everyone in it or in any team below it holds them.",
  keywords: ["subgroups", "group membership", "hierarchy", "RBAC", "ReBAC"],
  rule: [
    "A member of a team counts as a member of every team above it, and holds those teams' roles.",
    says(teamPolicy, "update"),
    "To add someone or to move a team, you must be able to grant every role and share that they would get.",
  ],
  allowed: opens(
    "engineer",
    "admin/audit",
    "Ben is in Backend, which is part of Engineering. Engineering's role opens the audit log.",
    "Audit log",
  ),
  refused: answers(
    403,
    "intern",
    "admin/audit",
    "Ivy works with Ben, but isn't in any team.",
    "you don't have audit:view",
  ),
  inYourApp:
    "A team holds a role in a project, and so do the members of every team below it. Write teams through `db` or `asSystem`, which keep the table of paths. Moving a team gives access, so restrict who may do it.",
  steps: [
    step(
      "Load the teams' roles with the caller",
      "`TeamPath` pairs each team with itself and every team above it, so one join covers any depth.",
      from("lib/callers/access-query.ts", ["OF_THE_MEMBER", "TEAMS", "PERMANENT_ROLES"], '"TeamRole"'),
    ),
    step(
      "Write the policy for teams",
      "Every member sees the teams, and changing one takes `member:manage`.",
      from("lib/features/teams/policy.ts", ["teamPolicy"]),
    ),
    step(
      "Guard the server action and the route handler",
      "One endpoint changes a team's name, parent, members and roles.",
      from("app/o/[org]/teams/actions.ts", ["updateTeam"]),
      file("app/api/orgs/[org]/teams/[id]/route.ts", "teams.update"),
    ),
    step(
      "Check what the change would grant",
      "A new member gets the roles of this team and all above it. A moved team's members get those of the teams that are newly above it.",
      from("lib/features/teams/index.ts", ["checkGrants"], "const joined", "const newlyAbove"),
    ),
    step(
      "Count shares as well as roles",
      "Joining a team also gives whatever is [shared](sharing) with it.",
      from("lib/escalation/team-access.ts", ["loadTeamAccess"]),
    ),
  ],
  mistake: {
    text: "Checking only the roles of the team that someone joins. They also get those of every team above it, and so do all the members of a team that is moved.",
    code: `// The parent team may hold \`admin\`.
assertMayGrantRoles(caller, team.roles);
await addMember(team, userId);`,
  },
  whenNot: "If your company's directory already has the groups, [map those to roles](directory-groups) instead.",
  aspNet: "There are no nested groups. Expand them yourself in an `IClaimsTransformation`.",
};
