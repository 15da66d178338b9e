import { permissionLabel } from "@/lib/access/permission-labels";
import { scopeLabel } from "@/lib/access/scope-label";
import { formatMinutes } from "@/lib/base/days";
import { type Phrase, person, record, role } from "./phrase";
import { type LoggedEvent, type State, changedFields, fieldIn, listChange, listIn, parseJson } from "./stored";

interface Field {
  readonly label: string;
  /** How one value reads. By default, as it is stored. */
  readonly show?: (value: string, event: LoggedEvent) => Phrase;
  readonly list?: true;
}

const permission = (pattern: string): Phrase => [permissionLabel(pattern)];
const member = (id: string): Phrase => person(id);
const moment = (at: string): Phrase => [Number.isNaN(Date.parse(at)) ? at : { kind: "moment", at }];

export function claim(json: string): Phrase {
  const { type, value } = Object(parseJson(json)) as Record<string, unknown>;
  return [typeof type === "string" && typeof value === "string" ? `${type}: ${value}` : json];
}

const FIELDS = new Map<string, Field>(
  Object.entries<Field>({
    roles: { label: "Roles", show: role, list: true },
    mappedRoles: { label: "Roles from directory groups", show: role, list: true },
    includes: { label: "Included roles", show: role, list: true },
    role: { label: "Role", show: role },
    permissions: { label: "Permissions", show: permission, list: true },
    grants: { label: "Personal grants", show: permission, list: true },
    denies: { label: "Personal denies", show: permission, list: true },
    claims: { label: "Claims", show: claim, list: true },
    scopes: { label: "Scopes", show: (scope) => [scopeLabel(scope)], list: true },
    categoryIds: { label: "Categories", show: (id) => record("category", id), list: true },
    accountIds: { label: "Accounts", show: (id) => record("account", id), list: true },
    roomIds: { label: "Rooms", show: (id) => record("room", id), list: true },
    tokenIds: { label: "API tokens", show: () => ["A token"], list: true },
    memberIds: { label: "Members", show: member, list: true },
    holderIds: { label: "Holders", show: member, list: true },
    participantIds: { label: "Participants", show: member, list: true },
    userId: { label: "Person", show: member },
    managerId: { label: "Manager", show: member },
    ownerId: { label: "Owner", show: member },
    creatorId: { label: "Managed by", show: member },
    makerId: { label: "Made by", show: member },
    holderId: { label: "Holder", show: member },
    inviterId: { label: "Invited by", show: member },
    requesterId: { label: "For", show: member },
    categoryId: { label: "Category", show: (id) => record("category", id) },
    teamId: { label: "Team", show: (id) => record("team", id) },
    folderId: { label: "Folder", show: (id) => record("folder", id) },
    parentId: {
      label: "Part of",
      show: (id, { action }) => record(action.startsWith("team.") ? "team" : "folder", id),
    },
    minutes: { label: "Length", show: (minutes) => [Number(minutes) ? formatMinutes(Number(minutes)) : minutes] },
    expiresAt: { label: "Expires", show: moment },
    until: { label: "Until", show: moment },
    everyone: { label: "Every member" },
    brandColor: { label: "Brand colour" },
    confirmSensitive: { label: "Confirm sensitive changes" },
  }),
);

/** An id, a key, or a name that another field gives by id. These are left to the event's technical details. */
function isTechnical(field: string, { action, before, after }: LoggedEvent): boolean {
  const stored = { ...before, ...after };
  if (field === "holder" || field === "invitedBy") return "holderId" in stored || "inviterId" in stored;
  if (field === "key") return action.startsWith("role.");
  return field === "subject" || (!FIELDS.has(field) && /Ids?$/.test(field));
}

/** "job title" for `jobTitle`, and "price" for `priceCents`. */
export function fieldInWords(field: string): string {
  return field
    .replace(/Ids$/, "s")
    .replace(/(Id|Cents)$/, "")
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** One line of an event's before-and-after view. Of a list, only what was removed and added. */
export interface FieldChange<Value = Phrase> {
  readonly label: string;
  readonly before: readonly Value[];
  readonly after: readonly Value[];
  /** How many items of a list stayed. */
  readonly unchanged: number;
}

/** Keeps the names that one page looks up in proportion to its rows. */
const ITEMS_SHOWN = 40;

export function changesOf(event: LoggedEvent): FieldChange[] {
  return changedFields(event)
    .filter((field) => !isTechnical(field, event))
    .map((field) => changeOf(event, field))
    .filter(({ before, after }) => before.length + after.length > 0);
}

function changeOf(event: LoggedEvent, field: string): FieldChange {
  const label = fieldInWords(field).replace(/^./, (letter) => letter.toUpperCase());
  const known = FIELDS.get(field) ?? { label };
  const show = (values: readonly string[]): Phrase[] => [
    ...values.slice(0, ITEMS_SHOWN).map((value) => known.show?.(value, event) ?? [value]),
    ...(values.length > ITEMS_SHOWN ? [[`and ${values.length - ITEMS_SHOWN} more`]] : []),
  ];
  if (!known.list) {
    const [before, after] = [show(valueIn(event.before, field)), show(valueIn(event.after, field))];
    return { label: known.label, before, after, unchanged: 0 };
  }
  const { added, removed } = listChange(event, field);
  const unchanged = listIn(event.before, field).length - removed.length;
  return { label: known.label, before: show(removed), after: show(added), unchanged };
}

function valueIn(state: State, field: string): string[] {
  const value = fieldIn(state, field);
  if (value === undefined || value === null || value === "") return [];
  if (typeof value === "boolean") return [value ? "Yes" : "No"];
  return [typeof value === "string" ? value : JSON.stringify(value)];
}
