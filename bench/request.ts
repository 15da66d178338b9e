import { subject } from "@casl/ability";
import { accessibleBy, prismaQuery } from "@casl/prisma/runtime";
import type { Caller } from "@/lib/access";
import { batches } from "@/lib/base/lists";
import { productPolicy } from "@/lib/features/products/policy";
import { type Contender, measure } from "./measure";
import { caslPrisma, prismaAbility } from "./policy/casl";
import { keyward, requireSameAnswers } from "./policy/keyward";
import { EDITOR, type ProductRow, products } from "./policy/workload";
import { type Table, fasterThan, timings } from "./table";

/** What a list page asks: a filter for the rows to show, and whether each may be updated. */
type Serve = (caller: Caller, page: readonly ProductRow[]) => { where: object; editable: boolean[] };

const withKeyward: Serve = (caller, page) => {
  const access = productPolicy.for(caller);
  return { where: access.where("view"), editable: page.map((row) => access.can("update", row)) };
};

const withCasl: Serve = (caller, page) => {
  const ability = prismaAbility(caller);
  return {
    where: accessibleBy(ability, "view").ofType("Product"),
    editable: page.map((row) => ability.can("update", subject("Product", row))),
  };
};

/** All the authorization of one request: bind a caller, make 25 decisions and one filter. */
export async function run(): Promise<Table[]> {
  requireSameAnswers(caslPrisma);
  requireSameRows(withKeyward(EDITOR, []).where, withCasl(EDITOR, []).where);
  const measured = await measure([contender(keyward.name, withKeyward), contender(caslPrisma.name, withCasl)]);
  return [
    timings("Bind a caller, make 25 decisions and one filter", measured, [fasterThan(measured, caslPrisma.name, 2)]),
  ];
}

/** Runs both filters through CASL's interpreter of Prisma filters. */
function requireSameRows(ours: object, theirs: object): void {
  const [left, right] = [prismaQuery({ ...ours }), prismaQuery({ ...theirs })];
  if (products().some((row) => left(row) !== right(row))) throw new Error("The two filters select different rows.");
}

function contender(name: string, serve: Serve): Contender {
  const pages = batches(products(), 25);
  return {
    name,
    run: (times) => {
      let last;
      // A new subject each time, as in a real request: Keyward would reuse its binding for the same object.
      for (let done = 0; done < times; done++) last = serve({ ...EDITOR }, pages[done % pages.length] ?? []);
      return last;
    },
  };
}
