import { Download, Search } from "lucide-react";
import type { ReactNode } from "react";
import type { Query } from "@/lib/requests/page-query";
import type { Page } from "@/lib/resources";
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
}

/** A table with search and paging. Both live in the address, so a list can be linked to and needs no script. */
export function Listing<Item>({ name, list, query, columns, empty, filters }: Props<Item>): ReactNode {
  return (
    <div className="space-y-4">
      <SearchForm name={name} query={query}>
        {filters}
      </SearchForm>
      <Table
        name={name}
        rows={list.items}
        columns={columns}
        empty={query.q ? `Nothing matches “${query.q}”.` : empty}
      />
      <Pager query={query} next={list.next} />
    </div>
  );
}

export function SearchForm({ name, query, children }: { name: string; query: Query; children?: ReactNode }): ReactNode {
  return (
    <form role="search" aria-label={name} className="flex flex-wrap items-end gap-2">
      <input
        type="search"
        name="q"
        defaultValue={query.q}
        maxLength={200}
        aria-label={`Search ${name}`}
        placeholder={`Search ${name}`}
        className="input max-w-xs flex-1 basis-40"
      />
      {children}
      <button className="button">
        <Icon of={Search} /> Search
      </button>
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

function Filter({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className="block min-w-0 space-y-1.5 text-sm font-medium">
      <span className="block">{label}</span>
      {children}
    </label>
  );
}

export function DayRangeFilters({ query }: { query: Query }): ReactNode {
  return (
    <>
      <Filter label="From">
        <input type="date" name="from" defaultValue={query.from} className="input" />
      </Filter>
      <Filter label="To">
        <input type="date" name="to" defaultValue={query.to} className="input" />
      </Filter>
    </>
  );
}

/** Downloads the whole of what the list is showing a page of. */
export function CsvLink({ org, path, query = {} }: { org: string; path: string; query?: Query }): ReactNode {
  const filters = Object.entries(query).filter(([name]) =>
    ["q", "from", "to", "kind", "actorId", "timeZone"].includes(name),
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
