import { Link } from "@/components/link";
import type { Column } from "@/components/table";
import { formatAmount } from "@/lib/base/amounts";
import { formatDay } from "@/lib/base/days";
import type { StatementItem } from "@/lib/features/accounts/schema";
import type { PageContext } from "@/lib/http/page";

export function statementColumns(linkTo: PageContext["linkTo"]): Column<StatementItem>[] {
  return [
    {
      label: "Description",
      cell: ({ id, accountId, description }) => (
        <Link className="link" href={linkTo(`accounts/${accountId}/statements/${id}`)}>
          {description}
        </Link>
      ),
    },
    { label: "Date", numeric: true, cell: ({ date }) => formatDay(date) },
    { label: "Amount", numeric: true, cell: ({ amountCents }) => formatAmount(amountCents) },
  ];
}
