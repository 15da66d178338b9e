import type { Caller } from "@/lib/access";
import type { Explanation } from "@/lib/authz";
import { toDay } from "@/lib/base/days";
import { invalid } from "@/lib/base/problem";
import { type Feature, NAME, byAmount, hasWord, nameOf, resource } from "@/lib/resources";
import { noteAdultFrom } from "./adult-from";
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
  search: ["jobTitle"],
  searchIn: (word) => ({ OR: [hasWord(word), { user: hasWord(word) }] }),
  decidesAccess: {
    fields: READ_BY_RULES,
    secret: { birthDate: "date" },
    label: "Someone's manager or age",
    affects: "record",
  },
  afterWrite: ({ before, after }) =>
    after && after.birthDate !== before?.birthDate ? noteAdultFrom(after) : undefined,
});

export const people = {
  list: person.list({
    // A phone number isn't folded, so only a word without letters can match it.
    searchAlso: (word) => [
      ...(/\p{L}/u.test(word) ? [] : [{ phone: { contains: word } }]),
      ...byAmount(word, "salaryCents"),
    ],
  }),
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
