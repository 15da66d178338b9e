import { deepStrictEqual } from "node:assert";
import { type Contender, type Measurement, measure } from "../measure";
import { ALL_ORDERS, CALLER, CALLERS, type Enforcer, PRODUCTS } from "./workload";

export interface Work {
  readonly name: string;
  run(enforcer: Enforcer, turn: number): Promise<unknown>;
}

const OWN = PRODUCTS.filter(
  ({ orgId, creatorId, archived }) => orgId === CALLER.orgId && creatorId === CALLER.id && !archived,
);

// A new caller each time, as in a real request: a policy would reuse its binding for the same object.
export const LIST: Work = { name: "a 25-row list", run: (enforcer) => enforcer.list({ ...CALLER }) };
export const INCLUDE: Work = {
  name: "with an include and `_count`",
  run: (enforcer) => enforcer.listWithOrders({ ...CALLER }),
};
export const UPDATE: Work = {
  name: "an update",
  run: (enforcer, turn) => enforcer.rename({ ...CALLER }, OWN[turn % OWN.length]?.id ?? "", `Name ${turn}`),
};

const ON_SALE = new Set(PRODUCTS.filter(({ archived }) => !archived).map(({ id }) => id));
const PLACED = ALL_ORDERS.filter(
  ({ orgId, placedById, productId }) => orgId === CALLER.orgId && placedById === CALLER.id && ON_SALE.has(productId),
);

export const RELATED_UPDATE: Work = {
  name: "an update whose rule reads a related row",
  run: async (enforcer, turn) => enforcer.reorder?.({ ...CALLER }, PLACED[turn % PLACED.length]?.id ?? "", turn),
};

/** Throws unless each gives the first one's rows to every caller, and accepts and refuses the same updates. */
export async function requireSameAnswers(enforcers: readonly Enforcer[]): Promise<void> {
  for (const caller of CALLERS) {
    const answers: unknown[] = [];
    for (const enforcer of enforcers) {
      const answer = [await enforcer.list(caller), await enforcer.listWithOrders(caller)];
      for (const { id, name } of PRODUCTS.slice(0, 30)) {
        answer.push(await enforcer.rename(caller, id, name).catch(() => "refused"));
      }
      for (const { id } of enforcers.every((one) => "reorder" in one) ? ALL_ORDERS.slice(0, 60) : []) {
        answer.push(await enforcer.reorder?.(caller, id, 1).catch(() => "refused"));
      }
      answers.push(JSON.parse(JSON.stringify(answer)));
      deepStrictEqual(answers.at(-1), answers[0], `${enforcer.name} differs for ${caller.id} of ${caller.orgId}.`);
    }
  }
}

const WARM_UP = 1000;

/** The contenders differ by a few percent, so they take many short turns. */
export async function time(work: Work, enforcers: readonly Enforcer[]): Promise<Measurement[]> {
  let turn = 0;
  const contenders = enforcers.map((enforcer): Contender => ({
    name: enforcer.name,
    run: async (times) => {
      for (let done = 0; done < times; done++) await work.run(enforcer, turn++);
    },
  }));
  for (const contender of contenders) await contender.run(WARM_UP);
  return measure(contenders, { rounds: 501, sliceMs: 10 });
}
