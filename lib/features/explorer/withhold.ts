import type { Caller } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { mayUse } from "@/lib/resources";
import { members } from "../members";
import { people } from "../people";

const WITHHELD = "(withheld)";

/** A filter contains the person's claims, categories and manager. This hides those that the reader couldn't look up. */
export function filterShownTo(reader: Caller, person: Caller, filter: Where): unknown {
  const hiddenValues = new Set<unknown>(
    mayUse(reader, members.read) ? [] : [...person.claims.map(({ value }) => value), ...person.categoryIds],
  );
  const manager = mayUse(reader, people.read) ? null : person.managerId;
  const shown = JSON.stringify(filter, (_name, value: unknown) => {
    if (Array.isArray(value) && value.some((one) => hiddenValues.has(one))) return [WITHHELD];
    return manager !== null && value === manager ? WITHHELD : value;
  });
  return JSON.parse(shown);
}
