import type { Endpoint } from "./endpoint";
import type { Records } from "./records";

/** A feature's one registration. The proxy, route rules, the explorer, OpenAPI and AuthZEN all read it. */
export interface Feature {
  /** Served as JSON under /api/orgs/[org]/. */
  readonly api?: readonly Endpoint[];
  /** Route handlers that are not part of the JSON API, served under /o/[org]/ or from the root. */
  readonly handlers?: readonly Endpoint[];
  /** Each page's endpoint, by its path under /o/[org]/ or from the root. */
  readonly pages?: Readonly<Record<string, Endpoint>>;
  /** The kinds of record that the explorer, what-if and AuthZEN can be asked about. */
  readonly records?: readonly Records[];
}

export type Catalog = Required<Feature>;

export function catalogOf(features: readonly Feature[]): Catalog {
  return {
    api: features.flatMap((feature) => feature.api ?? []),
    handlers: features.flatMap((feature) => feature.handlers ?? []),
    pages: Object.fromEntries(features.flatMap((feature) => Object.entries(feature.pages ?? {}))),
    records: features.flatMap((feature) => feature.records ?? []),
  };
}

/** The usual four pages of a resource. */
export function pagesOf(
  path: string,
  { list, create, read, update }: Record<"list" | "create" | "read" | "update", Endpoint>,
): Record<string, Endpoint> {
  return { [path]: list, [`${path}/new`]: create, [`${path}/[id]`]: read, [`${path}/[id]/edit`]: update };
}
