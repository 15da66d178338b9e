import { CanLink, whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { accountRecords, accounts, statements } from "@/lib/features/accounts";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { deleteAccount, updateAccount } from "../actions";
import { statementColumns } from "../statement-columns";

export default page(accounts.read, async ({ caller, id, params, load, may, linkTo }) => {
  const { name, version } = await load(accounts.read);
  const why = await accountRecords.explain(caller, id);
  const latest = may(statements.list) && (await load(statements.list, { limit: 6 }));
  return (
    <Screen
      title={name}
      back={{ href: linkTo("accounts"), label: "Accounts" }}
      actions={
        <>
          <CanLink
            primary
            decision={explainUse(caller, statements.list)}
            label="All statements"
            href={linkTo(`accounts/${id}/statements`)}
          />
          <Can decision={why.delete} fallback={whyHidden("Delete")}>
            <ActionButton
              action={deleteAccount}
              params={params}
              version={version}
              label="Delete"
              confirm={`Delete the account “${name}”?`}
            />
          </Can>
        </>
      }
    >
      {latest && (
        <Table
          name="latest statements"
          rows={latest.items}
          columns={statementColumns(linkTo)}
          empty="There are no statements yet."
        />
      )}
      <Can decision={why.update} fallback={whyHidden("Rename")}>
        <Card>
          <Form
            action={updateAccount}
            params={params}
            version={version}
            fields={[{ name: "name", label: "Name", value: name }]}
            submit="Rename"
          />
        </Card>
      </Can>
      <Why decisions={why} />
    </Screen>
  );
});
