import { missing, refused } from "@/lib/base/problem";
import { site } from "@/lib/features/site/gates";
import { page } from "@/lib/guard";
import { locate } from "@/lib/guard/locate";
import { ProblemPage } from "@/lib/guard/view/problem-page";
import { explainGate } from "@/lib/service/gate";

/** The proxy can refuse a page but not draw one, so it shows this in its place. */
export default page(site.refused, ({ caller, query }) => {
  const location = locate(query.path ?? "");
  const gate = location?.mounts[0]?.gate;
  const explanation = gate && explainGate(caller, gate, location.params);
  return <ProblemPage problem={explanation?.allowed === false ? refused(explanation) : missing()} />;
});
