import { CanLink } from "@/components/can";
import { Screen } from "@/components/screen";
import { explorer } from "@/lib/features/explorer";
import { roles } from "@/lib/features/roles";
import { page } from "@/lib/guard";
import { explainGate } from "@/lib/service/gate";
import { Matrix } from "./matrix";

export default page(roles.list, async ({ caller, choices, may, href }) => (
  <Screen
    title="Roles"
    lead="Code asks for a permission. Here you decide which roles hold it."
    actions={
      <CanLink primary decision={explainGate(caller, roles.create)} label="New role" href={href("admin/roles/new")} />
    }
  >
    <Matrix
      org={caller.org.slug}
      roles={(await choices(roles.list)).toReversed()}
      givable={[...caller.permissions]}
      mayPreview={may(explorer.whatIfRole)}
    />
  </Screen>
));
