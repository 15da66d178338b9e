import type { Caller } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import { toDay } from "@/lib/base/days";
import { invalid } from "@/lib/base/problem";
import { containsEachWord } from "@/lib/base/search";
import { type Feature, NAME, nameOf, resource } from "@/lib/resources";
import { checkMembers, colleague } from "./directory";
import { READ_BY_RULES, personPolicy } from "./policy";
import { pathsFromCaller } from "./reporting-lines";
import { personChanges, personItem } from "./schema";

const person = resource(personPolicy, {
  path: "people",
  item: personItem,
  include: { user: NAME },
  compute: pathsFromCaller,
  link: "ancestors",
  show: (row, caller) => ({ name: nameOf(row.user), writable: [...personPolicy.for(caller).fields("update", row)] }),
  label: ({ user }) => nameOf(user),
  // Name and job title only: a search must not answer questions about a field that is hidden.
  search: ["jobTitle"],
  searchIn: (text) => ({ OR: [{ search: { contains: text } }, { user: containsEachWord(text) }] }),
  decidesAccess: {
    fields: READ_BY_RULES,
    secret: { birthDate: "date" },
    label: "Someone's manager or age",
    affects: "record",
  },
});

export const people = {
  list: person.list(),
  read: person.read(),
  update: person.update(personChanges, async ({ db, caller, id, input }) => {
    if (input.managerId === id) throw invalid("managerId", "Nobody is their own manager.");
    if (input.managerId) await checkMembers(caller, "managerId", [input.managerId]);
    if (input.birthDate && input.birthDate > toDay(caller.now))
      throw invalid("birthDate", "This date is in the future.");
    return db.membership.update({ where: { orgId_userId: { orgId: caller.orgId, userId: id } }, data: input });
  }),
  names: colleague.list(),
};

export const personRecords = person.records;

type FieldExplainer = (action: "view" | "update", field: (typeof personPolicy.fields)[number]) => Explanation;

/** Why each field of a record that the caller may view is readable and writable, or not. */
export async function explainFields(caller: Caller, id: string): Promise<FieldExplainer> {
  const row = await personRecords.require(caller, "view", { id });
  return (action, field) => personPolicy.for(caller).explain(action, row, field);
}

export const peopleFeature: Feature = {
  api: Object.values(people),
  pages: { people: people.list, "people/[id]": people.read },
  records: [personRecords],
};
