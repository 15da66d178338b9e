import { Problem } from "../authz/problem";
import { unsupported } from "./arguments";
import { storedTableOf } from "./catalog";
import { endingAt, isExtended, isWrapped, unextended } from "./client";
import { createRow } from "./create";
import { deleteOne } from "./delete";
import { type Filter, pick, selecting, whereOf } from "./filter";
import { newRow } from "./insert";
import { Made } from "./made";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import { found } from "./read";
import { findAgain, send } from "./send";
import { update } from "./update";
import { scopedFilter, uniqueWhere, whereKeyOf } from "./where";

/** Wraps a single write in `aroundWrite`. `run` is given the models of the caller whom that passes on. */
export type Around = <Result>(
  write: { readonly model: string; readonly action: string; readonly fields: readonly string[] },
  run: (models: Model["other"]) => Promise<Result>,
) => Promise<Result>;

/**
 * One nested write or upsert, in its transaction. The planner changes the database only through this, so each of its
 * steps is a single write with all of that write's checks.
 */
export class Call {
  readonly made = new Made();
  /** The models that it has created records of, until it does anything else. */
  #added?: Set<string> = new Set();
  #models: Model["other"];
  readonly #around?: Around;

  constructor(
    readonly prisma: Prisma,
    models: Model["other"],
    around?: Around,
  ) {
    this.#models = models;
    this.#around = around;
  }

  /** Whether `aroundWrite` is told of each write. */
  get isWatched(): boolean {
    return this.#around !== undefined;
  }

  /** For the caller whom `aroundWrite` passed on last. */
  model(name: string): Model {
    return { ...this.#models(name), made: this.made };
  }

  write<Result>(
    name: string,
    action: unknown,
    fields: readonly string[],
    run: (model: Model) => Promise<Result>,
  ): Promise<Result> {
    this.#added = action === "create" ? this.#added?.add(name) : undefined;
    if (this.#around === undefined) return run(this.model(name));
    return this.#around({ model: name, action: String(action), fields }, (models) => {
      this.#models = models;
      return run(this.model(name));
    });
  }

  /** Whether every record that the call has made must still be as it was stored. */
  async hasOnlyAdded(): Promise<boolean> {
    if (this.#added === undefined || this.isWatched || isExtended(this.prisma)) return false;
    for (const name of this.#added) if ((await storedTableOf(this.prisma, this.model(name))).hasTrigger) return false;
    return true;
  }

  /** Returns the row as it is stored. */
  async create(name: string, data: Row, action: unknown = "create", links?: readonly string[]): Promise<Row> {
    const before = this.made.rowsOf(name).length;
    await this.write(name, action, [], (model) => createRow(this.prisma, model, newRow(model, data, action, links)));
    const stored = this.made.rowsOf(name)[before];
    if (stored !== undefined) return stored;
    throw unsupported(
      `a hook or an extension that takes over the create of ${name} in a nested write`,
      "Let it pass the query on.",
    );
  }

  /** `where` is the caller's own filter. The write repeats it, in case the row has changed since it was found. */
  async update(
    name: string,
    row: Row,
    data: Row,
    where?: unknown,
    action: unknown = "update",
    version?: unknown,
  ): Promise<void> {
    await this.write(name, action, Object.keys(data), (model) =>
      update(this.prisma, model, { where: naming(model, row, where), data, action, version }),
    );
  }

  /** For an update that changes none of the record's own columns. An extension may still rule the record out. */
  async assertNotRuledOut(model: Model, row: Row, where: unknown): Promise<void> {
    if (!isWrapped(model.client, model.name, "update")) return;
    const ending = endingAt(this.prisma, async ({ args, query, isBatched }) => {
      if (isBatched) return query(args);
      const select = selecting(model.facts.key);
      return found(await send(unextended(this.prisma), model, "findUnique", { where: args.where, select }));
    });
    const unique = uniqueWhere(model, whereKeyOf(model, row), scopedFilter(model, where));
    await send(ending, model, "update", { where: unique, data: {} });
  }

  async delete(name: string, row: Row, where?: unknown): Promise<void> {
    await this.write(name, "delete", [], (model) =>
      deleteOne(this.prisma, model, { where: naming(model, row, where) }),
    );
  }

  /** The rows that a filter selects, with their keys and the columns that make their joins. */
  async find(model: Model, filter: Filter): Promise<Row[]> {
    if (filter === false) return [];
    const orderBy = model.facts.key.map((column) => ({ [column]: "asc" }));
    const args = { where: whereOf(model, filter), select: selecting(joinColumnsOf(model)), orderBy };
    return send(unextended(this.prisma), model, "findMany", args);
  }

  /** The same of a row that was found earlier, unless it has been deleted since. */
  async reload(model: Model, row: Row): Promise<Row | undefined> {
    const keys = [pick(row, model.facts.key)];
    return (await findAgain(unextended(this.prisma), model, keys, true, joinColumnsOf(model)))[0];
  }
}

function naming(model: Model, row: Row, where: unknown): Row {
  return where === undefined ? whereKeyOf(model, row) : { ...whereKeyOf(model, row), AND: where };
}

function joinColumnsOf({ facts }: Model): string[] {
  return [...facts.key, ...Object.values(facts.relations).flatMap(({ columns }) => columns)];
}

const located = new WeakSet<Problem>();

/** Runs a step, and adds to a refusal which part of the caller's `data` it is about. */
export async function at<Result>(path: string, step: () => Promise<Result>, rowsAt = `${path}.data`): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (!(error instanceof Problem) || located.has(error)) throw error;
    // createMany has named its row already, as data[2].
    const place = error.details.path?.replace(/^data/, rowsAt) ?? path;
    const problem = new Problem(error.status, `In ${place}: ${error.message}`, { ...error.details, path: place });
    located.add(problem);
    throw problem;
  }
}
