import { missing, refused } from "@/lib/base/problem";
import { explainGate } from "@/lib/endpoints/gate";
import { site } from "@/lib/features/site/gates";
import { page } from "@/lib/http";
import { locate } from "@/lib/http/locate";
import { ProblemPage } from "@/lib/http/view/problem-page";
import { RequestAccess } from "@/lib/http/view/request-access";

/** The proxy can refuse a page but not render one, so it shows this in its place. */
export default page(site.refused, ({ caller, query }) => {
  const location = locate(query.path ?? "");
  const gate = location?.registeredRoutes[0]?.gate;
  const explanation = gate && explainGate(caller, gate, location.params);
  if (!gate || explanation?.allowed !== false) return <ProblemPage problem={missing()} />;
  const remedy = <RequestAccess caller={caller} gate={gate} params={location.params} />;
  return <ProblemPage problem={refused(explanation)} remedy={remedy} />;
});
