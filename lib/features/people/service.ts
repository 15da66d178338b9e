import type { Caller } from "@/lib/auth/caller";
import type { Explanation } from "@/lib/authz";
import { toDay } from "@/lib/base/days";
import { invalid } from "@/lib/base/problem";
import { containsEachWord, searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import { NEXT_VERSION, changeAccess, write } from "@/lib/endpoints/write";
import { type RowOf, records } from "../records";
import { scoped } from "../scoped";
import { NAME, nameOf } from "../users/name";
import { checkMembers } from "./directory";
import { READ_BY_RULES, personPolicy } from "./policy";
import { pathsFromCaller } from "./reporting-lines";
import type { PersonChanges, PersonItem } from "./schema";

const include = { user: NAME };

export const personRecords = records(personPolicy, {
  key: "userId",
  include,
  compute: pathsFromCaller,
  link: "ancestors",
  // Name and job title only: a search must not answer questions about a field that is hidden.
  search: (text) => ({ OR: [{ search: { contains: text } }, { user: containsEachWord(text) }] }),
  label: (person) => nameOf(person.user),
  show: (person, caller) => ({
    name: nameOf(person.user),
    phone: person.phone,
    jobTitle: person.jobTitle,
    managerId: person.managerId,
    birthDate: person.birthDate,
    contractEnd: person.contractEnd,
    salaryCents: person.salaryCents,
    writable: [...personPolicy.for(caller).fields("update", person)],
    version: person.version,
  }),
});

export function updatePerson(caller: Caller, { id, version, input }: Call<PersonChanges>): Promise<PersonItem> {
  return write(caller, async (caller) => {
    const person = await personRecords.require(caller, "update", { id, version }, input);
    if (input.managerId === id) throw invalid("managerId", "Nobody is their own manager.");
    if (input.managerId) await checkMembers(caller, "managerId", [input.managerId]);
    if (input.birthDate && input.birthDate > toDay(caller.now))
      throw invalid("birthDate", "This date is in the future.");

    const where = { orgId_userId: { orgId: caller.orgId, userId: id } };
    const data = { ...input, search: searchText({ ...person, ...input }.jobTitle), ...NEXT_VERSION };
    const save = (caller: Caller): Promise<RowOf<typeof personPolicy, typeof include>> =>
      scoped(caller).$using(personPolicy).membership.update({ where, data, include });
    const changesAccess = READ_BY_RULES.some((field) => input[field] !== undefined && input[field] !== person[field]);
    return personRecords.written(caller, await (changesAccess ? changeAccess(caller, save) : save(caller)));
  });
}

type FieldExplainer = (action: "view" | "update", field: (typeof personPolicy.fields)[number]) => Explanation;

/** Why each field of a record that the caller may view is readable and writable, or not. */
export async function explainFields(caller: Caller, id: string): Promise<FieldExplainer> {
  const person = await personRecords.require(caller, "view", { id });
  return (action, field) => personPolicy.for(caller).explain(action, person, field);
}
