import { type Contender, measure } from "./measure";
import { byHand } from "./policy/by-hand";
import { casbin } from "./policy/casbin";
import { casl, caslPrisma } from "./policy/casl";
import { cedar } from "./policy/cedar";
import { keyward, requireSameAnswers } from "./policy/keyward";
import { EDITOR, type Engine, products } from "./policy/workload";
import { type Table, fasterThan, timings } from "./table";

/** One decision on the product policy, for a caller who is already bound. */
export async function run(): Promise<Table[]> {
  const peers = [casl, caslPrisma, casbin, cedar, byHand];
  peers.forEach(requireSameAnswers);
  const measured = await measure([keyward, ...peers].map(contender), { step: products().length });
  return [timings("One decision on the product policy", measured, [fasterThan(measured, casl.name, 6.8)])];
}

function contender({ name, bind }: Engine): Contender {
  // Each has rows of its own, since CASL marks those that it sees.
  const rows = products();
  const decide = bind(EDITOR);
  return {
    name,
    run: (times) => {
      let allowed = 0;
      for (let done = 0; done < times; done += rows.length) {
        for (const row of rows) if (decide(row)) allowed++;
      }
      return allowed;
    },
  };
}
