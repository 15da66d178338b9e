import { Link } from "@/components/link";
import { simpleScreen } from "@/components/simple-screen";
import { accounts } from "@/lib/features/accounts";
import { page } from "@/lib/guards";
import { createAccount } from "./actions";

export default page(accounts.list, (context) =>
  simpleScreen(context, {
    endpoints: accounts,
    title: "Accounts",
    lead: "The accounts that you have been granted, or all of them with account:view:any.",
    noun: "account",
    empty: "You have not been granted any account.",
    columns: [
      {
        label: "Account",
        cell: ({ id, name }) => (
          <Link className="link" href={context.linkTo(`accounts/${id}`)}>
            {name}
          </Link>
        ),
      },
      {
        label: "",
        numeric: true,
        cell: ({ id }) => (
          <Link className="link" href={context.linkTo(`accounts/${id}/statements`)} otherwise="hidden">
            Statements
          </Link>
        ),
      },
    ],
    fields: [{ name: "name", label: "Name" }],
    create: createAccount,
  }),
);
