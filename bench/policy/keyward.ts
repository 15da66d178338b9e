import { productPolicy } from "@/lib/features/products/policy";
import { CALLERS, type Engine, products } from "./workload";

export const keyward: Engine = {
  name: "Keyward",
  bind: (caller) => {
    const access = productPolicy.for(caller);
    return (row) => access.can("update", row);
  },
};

/** Throws unless the engine gives Keyward's answer for every caller and row. */
export function requireSameAnswers(engine: Engine): void {
  for (const caller of CALLERS) {
    const [ours, theirs] = [keyward.bind(caller), engine.bind(caller)];
    const disputed = products().find((row) => ours(row) !== theirs(row));
    if (disputed) {
      throw new Error(`${engine.name} differs for the ${[...caller.roles].join()} on ${JSON.stringify(disputed)}.`);
    }
  }
}
