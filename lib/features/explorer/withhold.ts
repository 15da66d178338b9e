import type { Subject } from "@/lib/access";
import type { Where } from "@/lib/authz";
import { passesGate } from "@/lib/endpoints/gate";
import { members } from "../members";
import { people } from "../people";

const WITHHELD = "(withheld)";

/** A filter contains the person's claims, categories and manager. This hides those that the reader couldn't look up. */
export function filterShownTo(reader: Subject, person: Subject, filter: Where): unknown {
  const hiddenValues = new Set<unknown>(
    passesGate(reader, members.read) ? [] : [...person.claims.map(({ value }) => value), ...person.categoryIds],
  );
  const manager = passesGate(reader, people.read) ? null : person.managerId;
  const shown = JSON.stringify(filter, (_name, value: unknown) => {
    if (Array.isArray(value) && value.some((one) => hiddenValues.has(one))) return [WITHHELD];
    return manager !== null && value === manager ? WITHHELD : value;
  });
  return JSON.parse(shown);
}
