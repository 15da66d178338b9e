import { SetupError } from "@/lib/base/settings";
import { runSearch } from "../conformance/search";
import { runTodo } from "../conformance/todo";
import { inUserFolder } from "../paths";

/** Runs the OpenID AuthZEN working group's interop cases through the handlers that serve `access/v1`. */
export async function conformance(name: string): Promise<void> {
  const folder = inUserFolder(name);
  let failed = 0;
  for (const [scenario, run] of Object.entries({ Todo: runTodo, Search: runSearch })) {
    const outcomes = await run(folder);
    const failures = outcomes.filter(({ failure }) => failure !== null);
    console.log(`${scenario}: ${outcomes.length - failures.length} of ${outcomes.length}`);
    for (const { name, failure } of failures) console.log(`  ${name}: ${failure}`);
    failed += failures.length;
  }
  if (failed > 0) throw new SetupError(`${failed} of the cases failed.`);
}
