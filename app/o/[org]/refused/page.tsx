import { missing, refused } from "@/lib/base/problem";
import { site } from "@/lib/features/site";
import { page } from "@/lib/guards";
import { RefusedByProxy } from "@/lib/requests/checks";
import { locate } from "@/lib/requests/locate";
import { explainUse } from "@/lib/resources";

/** The proxy can refuse a page but not render one, so it shows this in its place. */
export default page(site.refused, ({ caller, query }) => {
  const location = locate(query.path ?? "");
  const endpoint = location?.registeredRoutes[0]?.endpoint;
  const explanation = endpoint && explainUse(caller, endpoint, location.params);
  if (!endpoint || explanation?.allowed !== false) throw new RefusedByProxy(missing());
  throw new RefusedByProxy(refused(explanation), { endpoint, params: location.params });
});
