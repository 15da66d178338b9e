import { inOnlyOne, unique, without } from "@/lib/base/lists";
import type { Roster } from "./roster";
import { type LoggedEvent, type State, changedFields, listIn, textIn } from "./stored";

// Whom an event concerns is worked out from the event itself, so no code that writes one has to say.

/** Fields that say whom a record is for. */
const HOLDERS = ["userId", "holderId", "requesterId", "makerId"];
/** Fields that concern the people who enter or leave them. */
const PLACES = ["managerId", "ownerId", "creatorId", "memberIds", "holderIds", "participantIds"];
/** What someone does for themselves, with no field that names them. */
const OWN = ["access-request.create", "token.create", "organization.create"];

/** The people whom an event concerns. It may list other ids too, such as its target's, which name no person. */
export async function subjectsOf(event: LoggedEvent, roster: Roster): Promise<string[]> {
  const { kind, action, target, actorId, before, after } = event;
  if (kind !== "access") return action === "person.update" ? [target] : [];
  return unique([
    target,
    ...(OWN.includes(action) && actorId ? [actorId] : []),
    ...HOLDERS.flatMap((field) => [...listIn(before, field), ...listIn(after, field)]),
    ...PLACES.flatMap((field) => inOnlyOne(listIn(before, field), listIn(after, field))),
    ...(await reachedBy(event, roster)),
  ]);
}

/** Those whose access changes through a team, a role, a folder or a route rule, though the event doesn't name them. */
async function reachedBy(event: LoggedEvent, roster: Roster): Promise<string[]> {
  const { action, target, before, after } = event;
  const changed = (...fields: string[]): boolean => changedFields(event).some((field) => fields.includes(field));
  const state = after ?? before;

  if (action === "team.update" && changed("roles", "parentId")) return roster.inTeams([target]);
  if (action === "role.update" && changed("permissions", "includes", "active")) {
    return roster.holders([textIn(state, "key")]);
  }
  if (action.startsWith("share.")) return state?.everyone ? roster.everyone() : roster.inTeams(listIn(state, "teamId"));
  if (action === "folder.move" || action === "document.move") {
    const field = action === "folder.move" ? "parentId" : "folderId";
    return roster.reachedByMove(textIn(before, field), textIn(after, field));
  }
  if (action.startsWith("route-rule.")) {
    const shutOutBy = async (rule: State): Promise<string[]> =>
      rule ? without(await roster.everyone(), await roster.holders(listIn(rule, "roles"))) : [];
    const [earlier, later] = [await shutOutBy(before), await shutOutBy(after)];
    return changed("method", "path") ? [...earlier, ...later] : inOnlyOne(earlier, later);
  }
  return [];
}
