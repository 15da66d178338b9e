import { Download, Search } from "lucide-react";
import type { ReactNode } from "react";
import type { Query } from "@/lib/requests/page-query";
import type { Page } from "@/lib/resources";
import { DayFilter, FilterErrors } from "./filter-errors";
import { Icon } from "./icon";
import { Link } from "./link";
import { type Column, Table } from "./table";

interface Props<Item> {
  readonly name: string;
  readonly list: Page<Item>;
  readonly query: Query;
  readonly columns: readonly Column<Item>[];
  readonly empty: string;
  /** Further inputs for the search form. */
  readonly filters?: ReactNode;
  /** What identifies a row, if not its id. */
  readonly keyOf?: (item: Item) => string;
}

/** A table with search and paging. Both live in the address, so a list can be linked to and needs no script. */
export function Listing<Item>({ name, list, query, columns, empty, filters, keyOf }: Props<Item>): ReactNode {
  return (
    <div className="space-y-4">
      <SearchForm name={name} query={query} errors={list.errors}>
        {filters}
      </SearchForm>
      <Table name={name} rows={list.items} columns={columns} keyOf={keyOf} empty={whyEmpty(list, query) ?? empty} />
      <Pager query={query} next={list.next} />
    </div>
  );
}

function whyEmpty({ errors, next }: Page<unknown>, { q }: Query): string | undefined {
  if (errors) return "Correct the search to see the results.";
  if (q)
    return next === null
      ? `Nothing matches “${q}”.`
      : `Nothing matches “${q}” so far. The next page searches further back.`;
}

interface SearchProps extends Pick<Page<unknown>, "errors"> {
  readonly name: string;
  readonly query: Query;
  readonly children?: ReactNode;
}

export function SearchForm({ name, query, errors = [], children }: SearchProps): ReactNode {
  const others = errors.filter(({ field }) => field !== "from" && field !== "to");
  return (
    <form role="search" aria-label={name} className="flex flex-wrap items-end gap-2">
      <input
        type="search"
        name="q"
        defaultValue={query.q}
        maxLength={200}
        aria-label={`Search ${name}`}
        aria-invalid={errors.some(({ field }) => field === "q") || undefined}
        placeholder={`Search ${name}`}
        className="input max-w-xs flex-1 basis-40"
      />
      {errors.length > 0 ? <FilterErrors of={errors}>{children}</FilterErrors> : children}
      <button className="button">
        <Icon of={Search} /> Search
      </button>
      {others.map(({ field, message }) => (
        <p key={field} role="alert" className="w-full text-sm font-medium text-bad">
          {field === "q" ? "The search" : `The filter “${field}”`} is not valid. {message}
        </p>
      ))}
    </form>
  );
}

interface PagerProps {
  readonly query: Query;
  readonly next: string | null;
  readonly labels?: readonly [first: string, next: string];
}

export function Pager({
  query: { cursor, ...first },
  next,
  labels = ["First page", "Next page"],
}: PagerProps): ReactNode {
  if (cursor === undefined && next === null) return null;
  return (
    <nav aria-label="Pages" className="flex justify-end gap-2">
      {cursor && (
        <Link className="button" href={`?${new URLSearchParams(first).toString()}`}>
          {labels[0]}
        </Link>
      )}
      {next && (
        <Link className="button" href={`?${new URLSearchParams({ ...first, cursor: next }).toString()}`}>
          {labels[1]}
        </Link>
      )}
    </nav>
  );
}

export function DayRangeFilters({ query }: { query: Query }): ReactNode {
  return (
    <>
      <DayFilter name="from" label="From" value={query.from} />
      <DayFilter name="to" label="To" value={query.to} />
    </>
  );
}

/** Downloads the whole of what the list is showing a page of. */
export function CsvLink({ org, path, query = {} }: { org: string; path: string; query?: Query }): ReactNode {
  const filters = Object.entries(query).filter(([name]) =>
    ["q", "from", "to", "kind", "actorId", "personId", "timeZone"].includes(name),
  );
  return (
    <a
      className="button"
      download
      href={`/api/orgs/${org}/${path}?${new URLSearchParams([...filters, ["format", "csv"]]).toString()}`}
    >
      <Download aria-hidden className="size-4" /> Download CSV
    </a>
  );
}
