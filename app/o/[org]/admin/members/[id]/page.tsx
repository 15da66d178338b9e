import { withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { CanLink, whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { audit } from "@/lib/features/audit";
import { explorer } from "@/lib/features/explorer";
import { members } from "@/lib/features/members";
import { maySwitchActive } from "@/lib/features/members/changes";
import { memberRecords } from "@/lib/features/members/resource";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { roleOptions } from "@/lib/features/roles/options";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { explainSeat } from "@/lib/writes/seats";
import { previewMember, removeMember, updateMember, viewAsMember } from "../actions";
import { EffectivePermissions } from "./effective-permissions";
import { memberFields } from "./fields";

export default page(members.read, async (context) => {
  const { caller, id, params, load, may, linkTo } = context;
  const member = await load(members.read);
  const { name, version, active } = member;
  const why = await memberRecords.explain(caller, id);
  const maySwitch = await maySwitchActive(caller, id);
  const switching = why.update.allowed && maySwitch && !active ? await explainSeat(caller, member.email) : why.update;
  const roles = await roleOptions(caller);
  const labelOf = await loadRoleLabels(caller);
  // Someone who cannot be suspended is the last owner, and has to stay one.
  const fields = await memberFields(context, member, { roles, labelOf, lastOwner: active && !maySwitch });
  return (
    <Screen
      title={name}
      lead={
        <>
          {member.email ?? "A directory account"} · <Status is={member.status} />
        </>
      }
      back={{ href: linkTo("admin/members"), label: "Members" }}
      actions={
        <>
          <CanLink
            decision={explainUse(caller, audit.list)}
            label="History"
            href={linkTo(`admin/audit?personId=${id}`)}
          />
          <Can decision={why["view-as"]} fallback={whyHidden("View as")}>
            <ActionButton action={viewAsMember} params={params} label="View as" />
          </Can>
          <Can decision={switching} fallback={whyHidden(active ? "Suspend" : "Reinstate")}>
            {maySwitch && (
              <ActionButton
                key={String(active)}
                action={updateMember}
                params={params}
                version={version}
                sets={{ active: !active }}
                label={active ? "Suspend" : "Reinstate"}
                confirm={active ? `Suspend ${name}? They lose all access here until they are reinstated.` : undefined}
              />
            )}
          </Can>
          <Can decision={why.delete} fallback={whyHidden("Remove")}>
            <ActionButton
              action={removeMember}
              params={params}
              version={version}
              label="Remove"
              confirm={`Remove ${name}? Their access and staff record go. Their posts and orders stay, and their rooms pass to someone who is in them.`}
            />
          </Can>
        </>
      }
    >
      <div className="grid items-start gap-6 xl:grid-cols-2">
        <Card title="Access" lead={!member.can.update && why.update.reason}>
          <Form
            action={updateMember}
            preview={may(explorer.whatIfMember) ? previewMember : undefined}
            params={withNewestRole(params, roles)}
            version={version}
            submit="Save"
            fields={fields}
          />
        </Card>
        <div className="min-w-0 space-y-6">
          <EffectivePermissions member={member} labelOf={labelOf} />
          <Why decisions={why} />
        </div>
      </div>
    </Screen>
  );
});
