import type { ReactNode } from "react";
import type { FormAction } from "@/lib/requests/form-state";
import type { PageContext } from "@/lib/requests/page-context";
import { type Endpoint, type ListQuery, type Page, explainUse } from "@/lib/resources";
import type { FieldSpec } from "./form/fields";
import { FormCard } from "./form/form-card";
import { Listing } from "./listing";
import { Screen } from "./screen";
import type { Column } from "./table";

interface Parts<Item> {
  readonly endpoints: { readonly list: Endpoint<ListQuery, Page<Item>>; readonly create: Endpoint };
  /** The records' name in the plural, such as "Categories". */
  readonly title: string;
  readonly lead?: string;
  /** One record, such as "category". */
  readonly noun: string;
  readonly empty?: string;
  readonly columns: readonly Column<Item>[];
  readonly fields: readonly FieldSpec[];
  readonly create: FormAction;
}

/**
 * A list of records, and below it a form for those who may add one. It is not a component,
 * because the list may be refused, and that must happen inside the page's guard.
 */
export async function simpleScreen<Item>(context: PageContext, parts: Parts<Item>): Promise<ReactNode> {
  const { endpoints, title, lead, noun, columns, fields, create } = parts;
  const { caller, params, query, load } = context;
  const name = title.toLowerCase();
  const empty = parts.empty ?? `There are no ${name} yet.`;
  return (
    <Screen title={title} lead={lead}>
      <Listing name={name} list={await load(endpoints.list)} query={query} empty={empty} columns={columns} />
      <FormCard
        title={`New ${noun}`}
        decision={explainUse(caller, endpoints.create)}
        action={create}
        params={params}
        fields={fields}
        submit={`Add ${noun}`}
      />
    </Screen>
  );
}
