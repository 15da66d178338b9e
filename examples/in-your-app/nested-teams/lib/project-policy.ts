import { type Condition, type Terms, all, allow, attribute, createAuthz, described } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

/** The caller is in this team, or in any team below it. */
const isMyTeam = (team: Terms<Caller, typeof schema, "Team">): Condition<Caller> =>
  described(
    "you are in it",
    team.orAnyDescendant((below) => below.members.some((member) => member.userId.is(me))),
  );

export const projectPolicy = authz.policy("Project", { actions: ["view", "update"] }, (project) => {
  const holds = (...roles: string[]): Condition<Caller> =>
    project.roles.some((given) => all(given.role.in(roles), given.team.matches(isMyTeam)));
  return [allow("view", "viewer", holds("viewer", "editor")), allow("update", "editor", holds("editor"))];
});
