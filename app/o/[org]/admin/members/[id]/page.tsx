import { roleChoices, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import type { FieldSpec } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Badge, Badges, Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { Why } from "@/components/why";
import { explainSeat } from "@/lib/auth/seats";
import { without } from "@/lib/base/lists";
import { claimText } from "@/lib/features/delegation/grantor";
import { explorer } from "@/lib/features/explorer";
import { members } from "@/lib/features/members";
import { memberRecords } from "@/lib/features/members/records";
import { maySwitchActive } from "@/lib/features/members/service";
import { roleOptions } from "@/lib/features/roles/options";
import { page } from "@/lib/http";
import { previewMember, removeMember, updateMember, viewAsMember } from "../actions";

export default page(members.read, async ({ caller, id, params, load, pickerOptions, may, linkTo }) => {
  const member = await load(members.read);
  const { name, version, active, mappedRoles, temporaryRoles } = member;
  const indirect = without(member.effectiveRoles, [...member.roles, ...mappedRoles, ...temporaryRoles]);
  const why = await memberRecords.explain(caller, id);
  const maySwitch = await maySwitchActive(caller, id);
  const switching = why.update.allowed && maySwitch && !active ? await explainSeat(caller, member.email) : why.update;
  const offered = (await roleOptions(caller)).filter(({ key, grantable }) => grantable || member.roles.includes(key));
  // Someone who cannot be suspended is the last owner, and has to stay one.
  const roles = roleChoices(offered).map((role) => ({
    ...role,
    locked: role.value === "owner" && active && !maySwitch,
  }));
  const fields: FieldSpec[] = [
    {
      name: "roles",
      label: "Roles",
      type: "checks",
      choices: roles,
      value: member.roles,
      hint: [
        mappedRoles.length > 0 ? `From directory groups, also: ${mappedRoles.join(", ")}.` : "",
        temporaryRoles.length > 0 ? `For a limited time, also: ${temporaryRoles.join(", ")}.` : "",
        indirect.length > 0 ? `Through teams and included roles, also: ${indirect.join(", ")}.` : "",
      ]
        .join(" ")
        .trim(),
    },
    {
      name: "grants",
      label: "Personal grants",
      type: "lines",
      value: member.grants,
      hint: "One permission to a line, such as audit:view or product:*.",
    },
    {
      name: "denies",
      label: "Personal denies",
      type: "lines",
      value: member.denies,
      hint: "A deny beats every role and grant.",
    },
    {
      name: "claims",
      label: "Claims",
      type: "pairs",
      value: member.claims.map(claimText),
      hint: "One to a line, such as department=IT.",
    },
    {
      name: "categoryIds",
      label: "Categories",
      type: "checks",
      ...(await pickerOptions("givable-categories", { current: member.categoryIds })),
      value: member.categoryIds,
    },
    {
      name: "accountIds",
      label: "Accounts",
      type: "checks",
      ...(await pickerOptions("givable-accounts", { current: member.accountIds })),
      value: member.accountIds,
    },
  ];
  return (
    <Screen
      title={name}
      lead={`${member.email ?? "A directory account"} · ${active ? "active" : "suspended"}`}
      back={{ href: linkTo("admin/members"), label: "Members" }}
      actions={
        <>
          <Can decision={why["view-as"]} label="View as">
            <ActionButton action={viewAsMember} params={params} label="View as" />
          </Can>
          <Can decision={switching} label={active ? "Suspend" : "Reinstate"}>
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
          <Can decision={why.delete} label="Remove">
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
            params={withNewestRole(params, offered)}
            version={version}
            submit="Save"
            fields={fields.map((field) => ({ ...field, readOnly: !member.can.update }))}
          />
        </Card>
        <div className="min-w-0 space-y-6">
          <Table
            name="effective permissions"
            rows={member.sources}
            empty="This member has no permissions."
            columns={[
              {
                label: "Effective permission",
                cell: ({ permission, deniedBy }) => (
                  <code className={deniedBy.length > 0 ? "line-through" : ""}>{permission}</code>
                ),
              },
              {
                label: "Comes from",
                cell: ({ from, deniedBy }) => (
                  <>
                    <Badges of={from} none="" />{" "}
                    {deniedBy.length > 0 && <Badge tone="bad">denied by {deniedBy.join(", ")}</Badge>}
                  </>
                ),
              },
            ]}
          />
          <Why decisions={why} />
        </div>
      </div>
    </Screen>
  );
});
