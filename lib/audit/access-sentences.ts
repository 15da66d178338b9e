import { formatMinutes } from "@/lib/base/days";
import { type Sentence, gaveAndTook, ifAny, listClauses, permissions, updated } from "./clauses";
import { claim } from "./fields";
import { type Phrase, listOf, name, people, person, record, role, roles, say } from "./phrase";
import { type LoggedEvent, listIn, textIn } from "./stored";

/** The person whom the event is about. `detail` is their name at the time, unless an upgrade wrote the row. */
const member = ({ target, detail, actorId }: LoggedEvent): Phrase =>
  person(target, actorId === null ? undefined : detail);
function memberUpdated(event: LoggedEvent): Phrase {
  const who = member(event);
  return updated(event, say`the access of ${who}`, {
    active: [say`${event.after?.active ? "reinstated" : "suspended"} ${who}`],
    roles: gaveAndTook(event, "roles", who, role),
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
    claims: gaveAndTook(event, "claims", who, (json) => say`the claim ${claim(json)}`),
    categoryIds: gaveAndTook(event, "categoryIds", who, (id) => record("category", id)),
    accountIds: gaveAndTook(event, "accountIds", who, (id) => record("account", id)),
  });
}

function roleUpdated(event: LoggedEvent): Phrase {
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

const team = ({ target, detail }: LoggedEvent): Phrase => record("team", target, detail);

function teamCreated(event: LoggedEvent): Phrase {
  const members = ifAny(event.after, "memberIds", (ids) => say` with ${people(ids)}`);
  return say`created ${team(event)}${members}${ifAny(event.after, "roles", (keys) => say`, and gave it ${roles(keys)}`)}`;
}

function teamUpdated(event: LoggedEvent): Phrase {
  const parentId = textIn(event.after, "parentId");
  const what = team(event);
  return updated(event, what, {
    name: [say`renamed the team ${name(textIn(event.before, "name"))} to ${name(event.detail)}`],
    parentId: [say`moved ${what} ${parentId ? say`under ${record("team", parentId)}` : "to the top level"}`],
    memberIds: listClauses(
      event,
      "memberIds",
      (ids) => say`added ${people(ids)} to ${what}`,
      (ids) => say`removed ${people(ids)} from ${what}`,
    ),
    roles: gaveAndTook(event, "roles", what, role),
  });
}

function revoked({ target, detail, before }: LoggedEvent): Phrase {
  const lost = [
    ...listIn(before, "roles").map(role),
    ...listIn(before, "categoryIds").map((id) => record("category", id)),
    ...listIn(before, "accountIds").map((id) => record("account", id)),
  ];
  return say`deleted ${listOf(lost)}, so ${person(target, detail.replace(/, as \w+ \S+ was deleted$/, ""))} lost it`;
}

function request({ before, after }: LoggedEvent): Phrase {
  const state = before ?? after;
  return say`the request of ${person(textIn(state, "requesterId"))} for ${role(textIn(state, "role"))}`;
}

const sharedItem = ({ target, detail }: LoggedEvent): Phrase =>
  record(detail.endsWith("folder") ? "folder" : "document", target);

function audience({ before, after }: LoggedEvent): Phrase {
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

function withRoles({ after }: LoggedEvent): Phrase {
  return ifAny(after, "roles", (keys) => say` with ${roles(keys)}`);
}

function accepted(event: LoggedEvent): Phrase {
  const [id, invitedBy] = [textIn(event.after, "inviterId"), textIn(event.after, "invitedBy")];
  const inviter = id || invitedBy ? say` from ${person(id, invitedBy || undefined)}` : [];
  return say`accepted an invitation${inviter} and joined${withRoles(event)}`;
}

function groupsMapped(event: LoggedEvent): Phrase {
  const changes = listClauses(
    event,
    "mappedRoles",
    (keys) => say`gained ${roles(keys)}`,
    (keys) => say`lost ${roles(keys)}`,
  );
  return changes.length > 0
    ? say`${listOf(changes)} through their directory groups`
    : say`had their directory groups updated`;
}

function roomShared(event: LoggedEvent): Phrase {
  const room = record("room", event.target);
  return updated(event, say`who may enter ${room}`, {
    participantIds: listClauses(
      event,
      "participantIds",
      (ids) => say`added ${people(ids)} to ${room}`,
      (ids) => say`removed ${people(ids)} from ${room}`,
    ),
    key: [say`${event.after?.key ? "set" : "removed"} the key of ${room}`],
  });
}

function tokenRevoked({ detail, before }: LoggedEvent): Phrase {
  const [id, holder] = [textIn(before, "holderId"), textIn(before, "holder")];
  return say`revoked the API token ${name(detail)}${id || holder ? say`, which ${person(id, holder || undefined)} held` : []}`;
}

const lostBy = ({ before }: LoggedEvent): Phrase =>
  ifAny(before, "holderIds", (ids) => say`, so ${people(ids)} lost it`);

/** The events of the kind `access`, by action. */
export const ACCESS_SENTENCES: Readonly<Record<string, Sentence>> = {
  "member.update": memberUpdated,
  "member.delete": (event) => say`removed ${member(event)} from the organization`,
  "member.leave": () => say`left the organization`,
  "member.revoke": revoked,
  "member.disown": ({ target }) => say`left the folders and documents of ${person(target)} without an owner`,
  "member.enrol": () => say`joined through the company directory`,
  "member.map-groups": groupsMapped,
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
  "category.delete": (event) => say`deleted a category${lostBy(event)}`,
  "account.delete": (event) => say`deleted an account${lostBy(event)}`,
  "view-as.start": (event) => say`started viewing as ${member(event)}`,
  "view-as.end": (event) => say`stopped viewing as ${member(event)}`,

  "role.create": ({ detail, after }) =>
    say`created the role ${name(detail)}${ifAny(after, "permissions", (names) => say` with ${permissions(names)}`)}`,
  "role.update": roleUpdated,
  "role.delete": ({ detail }) => say`deleted the role ${name(detail)}`,

  "team.create": teamCreated,
  "team.update": teamUpdated,
  "team.delete": (event) =>
    say`deleted the team ${name(event.detail)}${ifAny(event.before, "memberIds", (ids) => say`, which held ${people(ids)}`)}`,
  "team.leave": (event) => say`removed ${people(listIn(event.before, "memberIds"))} from ${team(event)}`,

  "invitation.create": (event) => say`invited ${name(event.detail)}${withRoles(event)}`,
  "invitation.update": ({ detail }) => say`took a deleted role out of the invitation to ${name(detail)}`,
  "invitation.delete": ({ detail }) => say`withdrew the invitation to ${name(detail)}`,
  "invitation.accept": accepted,

  "access-request.create": ({ after }) =>
    say`asked for ${role(textIn(after, "role"))}${typeof after?.minutes === "number" ? ` for ${formatMinutes(after.minutes)}` : ""}`,
  "access-request.approve": (event) => say`approved ${request(event)}`,
  "access-request.reject": (event) => say`rejected ${request(event)}`,
  "access-request.delete": (event) => say`ended ${request(event)}`,

  "group-mapping.create": ({ detail, after }) =>
    say`mapped the directory group ${name(detail)} to ${role(textIn(after, "role"))}${ifAny(after, "holderIds", (ids) => say`, so ${people(ids)} gained it`)}`,
  "group-mapping.delete": (event) =>
    say`stopped mapping the directory group ${name(event.detail)} to ${role(textIn(event.before, "role"))}${lostBy(event)}`,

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

  "room.share": roomShared,
  "room.transfer": ({ target, after }) =>
    say`made a change that passed ${record("room", target)} to ${person(textIn(after, "creatorId"))}`,
  "room.close": ({ target }) => say`made a change that closed ${record("room", target)}, as nobody could take it over`,

  "token.create": ({ detail }) => say`created the API token ${name(detail)}`,
  "token.delete": tokenRevoked,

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
