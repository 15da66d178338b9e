import { Can } from "@/components/can";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Card, Screen } from "@/components/screen";
import { explainGate } from "@/lib/endpoints/gate";
import { accounts } from "@/lib/features/accounts";
import { page } from "@/lib/http";
import { createAccount } from "./actions";

export default page(accounts.list, async ({ caller, params, query, ask, linkTo }) => (
  <Screen title="Accounts" lead="The accounts that you have been granted, or all of them with account:view:any.">
    <Listing
      name="accounts"
      list={await ask(accounts.list)}
      query={query}
      empty="You have not been granted any account."
      columns={[
        {
          label: "Account",
          cell: ({ id, name }) => (
            <Link className="link" href={linkTo(`accounts/${id}`)}>
              {name}
            </Link>
          ),
        },
        {
          label: "",
          numeric: true,
          cell: ({ id }) => (
            <Link className="link" href={linkTo(`accounts/${id}/statements`)} otherwise="hidden">
              Statements
            </Link>
          ),
        },
      ]}
    />
    <Can decision={explainGate(caller, accounts.create)} label="New account">
      <Card title="New account">
        <Form action={createAccount} params={params} fields={[{ name: "name", label: "Name" }]} submit="Add account" />
      </Card>
    </Can>
  </Screen>
));
