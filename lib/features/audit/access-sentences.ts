import { permissionLabel } from "@/lib/access/permission-labels";
import { formatMinutes } from "@/lib/base/days";
import { type Phrase, listOf, name, person, record, role, say } from "./phrase";
import type { AuditItem } from "./schema";
import { changedFields, listChange, listIn, textIn } from "./stored";

/** What the actor did, to follow their name. */
export type Sentence = (event: AuditItem) => Phrase;

/** The person whom the event is about. `detail` is their name at the time, unless an upgrade wrote the row. */
const member = ({ target, detail, actorId }: AuditItem): Phrase =>
  person(target, actorId === null ? undefined : detail);
const roles = (keys: readonly string[]): Phrase => listOf(keys.map(role));
const people = (ids: readonly string[]): Phrase => listOf(ids.map((id) => person(id)));
const permissions = (patterns: readonly string[]): Phrase =>
  patterns.length > 2
    ? [`${patterns.length} permissions`]
    : listOf(patterns.map((pattern) => [`“${permissionLabel(pattern)}”`]));

type Clause = (items: readonly string[]) => Phrase;

/** A clause for what was added to a list, and one for what was removed. */
function listClauses(event: AuditItem, field: string, onAdded: Clause, onRemoved: Clause): Phrase[] {
  const { added, removed } = listChange(event, field);
  return [...(added.length > 0 ? [onAdded(added)] : []), ...(removed.length > 0 ? [onRemoved(removed)] : [])];
}

/** A clause for each changed field that has one. Other changes are named too, so the sentence hides none. */
function updated(event: AuditItem, what: Phrase, clauses: Readonly<Record<string, readonly Phrase[]>>): Phrase {
  const fields = changedFields(event);
  if (fields.length === 0) return say`saved ${what} without changing anything`;
  const told = Object.entries(clauses).flatMap(([field, phrases]) => (fields.includes(field) ? phrases : []));
  if (told.length === 0 || told.length > 3) return say`changed ${what}`;
  return listOf(fields.every((field) => Object.hasOwn(clauses, field)) ? told : [...told, say`made other changes`]);
}

function memberUpdated(event: AuditItem): Phrase {
  const who = member(event);
  return updated(event, say`the access of ${who}`, {
    active: [say`${event.after?.active ? "reinstated" : "suspended"} ${who}`],
    roles: listClauses(
      event,
      "roles",
      (keys) => say`gave ${who} ${roles(keys)}`,
      (keys) => say`took ${roles(keys)} from ${who}`,
    ),
    grants: listClauses(
      event,
      "grants",
      (names) => say`granted ${who} ${permissions(names)}`,
      (names) => say`withdrew the grant of ${permissions(names)} from ${who}`,
    ),
    denies: listClauses(
      event,
      "denies",
      (names) => say`denied ${who} ${permissions(names)}`,
      (names) => say`lifted the deny of ${permissions(names)} for ${who}`,
    ),
  });
}

function roleUpdated(event: AuditItem): Phrase {
  const key = textIn(event.after, "key");
  const what = key ? role(key) : say`a role`;
  return updated(event, what, {
    name: [say`renamed the role ${name(textIn(event.before, "name"))} to ${name(textIn(event.after, "name"))}`],
    active: [say`switched ${what} ${event.after?.active ? "on" : "off"}`],
    permissions: listClauses(
      event,
      "permissions",
      (names) => say`added ${permissions(names)} to ${what}`,
      (names) => say`removed ${permissions(names)} from ${what}`,
    ),
    includes: listClauses(
      event,
      "includes",
      (keys) => say`included ${roles(keys)} in ${what}`,
      (keys) => say`stopped including ${roles(keys)} in ${what}`,
    ),
  });
}

const team = ({ detail }: AuditItem): Phrase => say`the team ${name(detail)}`;

function teamUpdated(event: AuditItem): Phrase {
  const what = team(event);
  return updated(event, what, {
    name: [say`renamed the team ${name(textIn(event.before, "name"))} to ${name(event.detail)}`],
    parentId: [say`moved ${what}`],
    memberIds: listClauses(
      event,
      "memberIds",
      (ids) => say`added ${people(ids)} to ${what}`,
      (ids) => say`removed ${people(ids)} from ${what}`,
    ),
    roles: listClauses(
      event,
      "roles",
      (keys) => say`gave ${what} ${roles(keys)}`,
      (keys) => say`took ${roles(keys)} from ${what}`,
    ),
  });
}

function revoked({ target, detail, before }: AuditItem): Phrase {
  const lost = [
    ...listIn(before, "roles").map(role),
    ...listIn(before, "categoryIds").map((id) => record("category", id)),
    ...listIn(before, "accountIds").map((id) => record("account", id)),
  ];
  return say`deleted ${listOf(lost)}, so ${person(target, detail.replace(/, as \w+ \S+ was deleted$/, ""))} lost it`;
}

function request({ before, after }: AuditItem): Phrase {
  const state = before ?? after;
  return say`the request of ${person(textIn(state, "requesterId"))} for ${role(textIn(state, "role"))}`;
}

const sharedItem = ({ target, detail }: AuditItem): Phrase =>
  record(detail.endsWith("folder") ? "folder" : "document", target);

function audience({ before, after }: AuditItem): Phrase {
  const share = after ?? before;
  if (share?.everyone) return say`every member`;
  return share?.teamId ? record("team", textIn(share, "teamId")) : person(textIn(share, "userId"));
}

function moved(type: string, field: string): Sentence {
  return ({ target, after }) => {
    const folderId = textIn(after, field);
    return say`moved ${record(type, target)} to ${folderId ? record("folder", folderId) : "the top level"}`;
  };
}

function transferred(type: string): Sentence {
  return ({ target, after }) => say`made ${person(textIn(after, "ownerId"))} the owner of ${record(type, target)}`;
}

function withRoles({ after }: AuditItem): Phrase {
  const keys = listIn(after, "roles");
  return keys.length > 0 ? say` with ${roles(keys)}` : [];
}

/** The events of the kind `access`, by action. */
export const ACCESS_SENTENCES: Readonly<Record<string, Sentence>> = {
  "member.update": memberUpdated,
  "member.delete": (event) => say`removed ${member(event)} from the organization`,
  "member.leave": () => say`left the organization`,
  "member.revoke": revoked,
  "member.disown": ({ target }) => say`left the folders and documents of ${person(target)} without an owner`,
  "member.enrol": () => say`joined through the company directory`,
  "member.map-groups": () => say`had their roles updated from their directory groups`,
  "member.merge": () => say`had a second account merged into theirs`,
  "person.update": (event) =>
    updated(event, say`the staff record of ${person(event.target)}`, {
      managerId: [
        textIn(event.after, "managerId")
          ? say`made ${person(textIn(event.after, "managerId"))} the manager of ${person(event.target)}`
          : say`left ${person(event.target)} without a manager`,
      ],
      birthDate: [say`changed the birth date of ${person(event.target)}`],
    }),
  "product.update": (event) =>
    updated(event, record("product", event.target), {
      categoryId: [say`changed the category of ${record("product", event.target)}`],
      ageRestricted: [
        say`${event.after?.ageRestricted ? "put an age limit on" : "lifted the age limit of"} ${record("product", event.target)}`,
      ],
    }),
  "category.delete": () => say`deleted a category`,
  "account.delete": () => say`deleted an account`,
  "view-as.start": (event) => say`started viewing as ${member(event)}`,
  "view-as.end": (event) => say`stopped viewing as ${member(event)}`,

  "role.create": ({ detail }) => say`created the role ${name(detail)}`,
  "role.update": roleUpdated,
  "role.delete": ({ detail }) => say`deleted the role ${name(detail)}`,

  "team.create": (event) => say`created ${team(event)}`,
  "team.update": teamUpdated,
  "team.delete": (event) => say`deleted ${team(event)}`,
  "team.leave": (event) => say`removed ${people(listIn(event.before, "memberIds"))} from ${team(event)}`,

  "invitation.create": (event) => say`invited ${name(event.detail)}${withRoles(event)}`,
  "invitation.update": ({ detail }) => say`took a deleted role out of the invitation to ${name(detail)}`,
  "invitation.delete": ({ detail }) => say`withdrew the invitation to ${name(detail)}`,
  "invitation.accept": (event) => say`accepted an invitation and joined${withRoles(event)}`,

  "access-request.create": ({ after }) =>
    say`asked for ${role(textIn(after, "role"))}${typeof after?.minutes === "number" ? ` for ${formatMinutes(after.minutes)}` : ""}`,
  "access-request.approve": (event) => say`approved ${request(event)}`,
  "access-request.reject": (event) => say`rejected ${request(event)}`,
  "access-request.delete": (event) => say`ended ${request(event)}`,

  "group-mapping.create": ({ detail, after }) =>
    say`mapped the directory group ${name(detail)} to ${role(textIn(after, "role"))}`,
  "group-mapping.delete": ({ detail, before }) =>
    say`stopped mapping the directory group ${name(detail)} to ${role(textIn(before, "role"))}`,

  "route-rule.create": ({ detail, after }) =>
    say`limited the route ${name(detail)} to ${roles(listIn(after, "roles"))}`,
  "route-rule.update": ({ detail }) => say`changed the rule on the route ${name(detail)}`,
  "route-rule.delete": ({ detail }) => say`deleted the rule on the route ${name(detail)}`,

  "share.create": (event) =>
    say`shared ${sharedItem(event)} with ${audience(event)} as ${textIn(event.after, "level")}`,
  "share.update": (event) => say`changed how ${sharedItem(event)} is shared with ${audience(event)}`,
  "share.delete": (event) => say`stopped sharing ${sharedItem(event)} with ${audience(event)}`,
  "share.lapse": (event) => say`cleared an expired share of ${sharedItem(event)} with ${audience(event)}`,
  "link.create": ({ target }) => say`made a public link to ${record("document", target)}`,
  "link.delete": ({ target }) => say`revoked a public link to ${record("document", target)}`,
  "link.lapse": ({ target }) => say`made a change that ended a public link to ${record("document", target)}`,
  "document.move": moved("document", "folderId"),
  "folder.move": moved("folder", "parentId"),
  "document.transfer": transferred("document"),
  "folder.transfer": transferred("folder"),
  "folder.lock": ({ target, after }) => say`${after?.locked ? "locked" : "unlocked"} ${record("folder", target)}`,

  "room.share": ({ target }) => say`changed who may enter ${record("room", target)}`,
  "room.transfer": ({ target, after }) =>
    say`made a change that passed ${record("room", target)} to ${person(textIn(after, "creatorId"))}`,
  "room.close": ({ target }) => say`made a change that closed ${record("room", target)}, as nobody could take it over`,

  "token.create": ({ detail }) => say`created the API token ${name(detail)}`,
  "token.delete": ({ detail }) => say`revoked the API token ${name(detail)}`,

  "organization.create": ({ detail }) => say`created the organization ${name(detail)}`,
  "settings.update": (event) =>
    updated(event, say`the settings`, {
      name: [say`renamed the organization to ${name(textIn(event.after, "name"))}`],
      publicPosts: [say`made posts ${event.after?.publicPosts ? "public" : "private"}`],
    }),
  "plan.update": ({ before, after }) =>
    say`changed the plan from ${name(textIn(before, "plan"))} to ${name(textIn(after, "plan"))}`,

  "user.rename": ({ after }) => say`changed their name to ${name(textIn(after, "name"))}`,
  "user.email": () => say`changed their email address`,
  "password.change": () => say`changed their password`,
  "identity.link": () => say`linked their account to the company directory`,
  "identity.pause": () => say`had their sign-in through the company directory paused`,
  "operator.superuser": ({ target, detail, after }) =>
    after?.superuser
      ? say`made ${person(target, detail)} a superuser`
      : say`ended the superuser access of ${person(target, detail)}`,
};
