import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { type FieldSpec, choicesOf } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Badge, Badges, Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { Why } from "@/components/why";
import { accounts } from "@/lib/features/accounts";
import { categories } from "@/lib/features/categories";
import { claimText } from "@/lib/features/delegation/giver";
import { explorer } from "@/lib/features/explorer";
import { members } from "@/lib/features/members";
import { memberRecords } from "@/lib/features/members/records";
import { roles } from "@/lib/features/roles";
import { page } from "@/lib/guard";
import { roleChoices } from "../../role-choices";
import { previewMember, removeMember, updateMember, viewAsMember } from "../actions";

export default page(members.read, async ({ caller, id, params, ask, choices, may, href }) => {
  const member = await ask(members.read);
  const { name, version, active, mappedRoles } = member;
  const why = await memberRecords.explain(caller, id);
  const fields: FieldSpec[] = [
    {
      name: "roles",
      label: "Roles",
      type: "checks",
      choices: roleChoices(await choices(roles.list)),
      value: member.roles,
      hint: mappedRoles.length > 0 ? `From directory groups, also: ${mappedRoles.join(", ")}.` : undefined,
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
      choices: choicesOf(await choices(categories.list)),
      value: member.categoryIds,
    },
    {
      name: "accountIds",
      label: "Accounts",
      type: "checks",
      choices: choicesOf(await choices(accounts.list)),
      value: member.accountIds,
    },
  ];
  return (
    <Screen
      title={name}
      lead={`${member.email ?? "A directory account"} · ${active ? "active" : "suspended"}`}
      back={{ href: href("admin/members"), label: "Members" }}
      actions={
        <>
          <Can decision={why["view-as"]} label="View as">
            <ActionButton action={viewAsMember} params={params} label="View as" />
          </Can>
          <Can decision={why.update} label={active ? "Suspend" : "Reinstate"}>
            <ActionButton
              key={version}
              action={updateMember}
              params={params}
              version={version}
              sets={{ active: !active }}
              label={active ? "Suspend" : "Reinstate"}
              confirm={active ? `Suspend ${name}? They lose all access here until they are reinstated.` : undefined}
            />
          </Can>
          <Can decision={why.delete} label="Remove">
            <ActionButton
              action={removeMember}
              params={params}
              version={version}
              label="Remove"
              confirm={`Remove ${name}? Their access and staff record go. Their posts and orders stay.`}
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
            params={params}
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
