import { type Caller, withoutTemporaryRoles } from "@/lib/access";
import { folderLevelPolicy } from "@/lib/access/levels";
import type { Where } from "@/lib/authz";
import { formatAmount } from "@/lib/base/amounts";
import { invalid } from "@/lib/base/problem";
import type { Product } from "@/lib/db/prisma";
import { holdsEveryGrant } from "@/lib/escalation";
import { accountRecords, accounts } from "@/lib/features/accounts";
import { categories, categoryRecords } from "@/lib/features/categories";
import { explorer } from "@/lib/features/explorer";
import { folderRecords, folders } from "@/lib/features/folders";
import { people } from "@/lib/features/people";
import { nameRecords } from "@/lib/features/people/directory";
import { productRecords, products } from "@/lib/features/products";
import { teams } from "@/lib/features/teams";
import { type Catalog, type Endpoint, type Records, type SearchIn, limitAt, readingEndpoints } from "@/lib/resources";
import { explainOrdering } from "../orders/policy";
import { mayLeaveCategory } from "../products/policy";
import { pathHasWord } from "../shares/item";
import { teamRecords } from "../teams/resource";
import { folderChoices, teamChoices } from "./nested";
import { peopleChoices } from "./people";
import type { Choice } from "./schema";

/** Where one kind of picker gets its choices. It shows nothing that its list would not. */
export interface Source<Row = object> {
  /** The caller must be able to use all of these. */
  readonly endpoints: readonly Endpoint[];
  readonly records: Records<Row>;
  /** Of the records that the caller may view, those that they could choose without being refused. */
  readonly choosable?: Where;
  /** Where a word of a search is looked for, if the labels say more than the records' own search covers. */
  readonly searchIn?: SearchIn;
  /** By default, each record's own label. */
  toChoices?(rows: readonly Row[]): Choice[] | Promise<Choice[]>;
}

interface SourceContext {
  readonly caller: Caller;
  readonly catalog: Catalog;
  /** The record that the choice is for, or for `records` their type. */
  readonly about: string;
}

function source<Row extends object>(definition: Source<Row>): Source {
  return definition;
}

export const SOURCES = {
  people: ({ caller, about }: SourceContext): Source =>
    source({
      endpoints: [people.names],
      records: nameRecords,
      // A person can't be managed by themselves, or by anyone who reports to them.
      choosable: { userId: { not: about }, ...(about && { ancestors: { none: { ancestorId: about } } }) },
      toChoices: (rows) => peopleChoices(caller, rows),
    }),

  teams: ({ caller }: SourceContext): Source =>
    source({ endpoints: [teams.list], records: teamRecords, toChoices: (rows) => teamChoices(caller, rows) }),

  /** Where something can be put. A folder cannot go below itself. */
  destinations: ({ caller, about }: SourceContext): Source =>
    source({
      endpoints: [folders.list],
      records: folderRecords,
      choosable: { AND: [folderLevelPolicy.for(caller).where("add"), { ancestors: { none: { ancestorId: about } } }] },
      searchIn: pathHasWord,
      toChoices: (rows) => folderChoices(caller, rows),
    }),

  "product-categories": async ({ caller, about }: SourceContext): Promise<Source> => {
    const product = await productRecords.find(caller, about);
    const anywhere = product === null || mayLeaveCategory(caller, product);
    return {
      endpoints: [categories.list],
      records: categoryRecords,
      choosable: anywhere ? {} : { id: { in: caller.categoryIds } },
    };
  },

  "givable-categories": ({ caller }: SourceContext): Source => ({
    endpoints: [categories.list],
    records: categoryRecords,
    choosable: holdsEveryGrant(withoutTemporaryRoles(caller)) ? {} : { id: { in: caller.categoryIds } },
  }),

  "givable-accounts": ({ caller }: SourceContext): Source => ({
    endpoints: [accounts.list],
    records: accountRecords,
    choosable: holdsEveryGrant(withoutTemporaryRoles(caller)) ? {} : { grants: { some: { userId: caller.id ?? "" } } },
  }),

  "orderable-products": ({ caller }: SourceContext): Source => {
    const oldEnough = caller.id !== null && explainOrdering(caller, { archived: false, ageRestricted: true }).allowed;
    return source({
      endpoints: [products.list],
      records: productRecords,
      choosable: { archived: false, ...(!oldEnough && { ageRestricted: false }) },
      toChoices: (rows) => rows.map(productChoice),
    });
  },

  records: ({ caller, catalog, about }: SourceContext): Source => {
    const records = catalog.records.find(({ policy }) => policy.type === about);
    if (records === undefined) throw invalid("about", "There is no such type of record.");
    const limited = readingEndpoints(catalog, records.policy).filter((endpoint) => limitAt([endpoint], caller));
    const endpoints = [explorer.records, ...limited];
    if (about === "folder")
      return source({ endpoints, records: folderRecords, toChoices: (rows) => folderChoices(caller, rows) });
    if (about === "team")
      return source({ endpoints, records: teamRecords, toChoices: (rows) => teamChoices(caller, rows) });
    return { endpoints, records };
  },
};

export type ChoiceKind = keyof typeof SOURCES;

export function productChoice({ id, name, priceCents }: Pick<Product, "id" | "name" | "priceCents">): Choice {
  return { value: id, label: `${name} (${formatAmount(priceCents)})`, sends: { expectedPriceCents: priceCents } };
}
