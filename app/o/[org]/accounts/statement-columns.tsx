import type { Column } from "@/components/table";
import { formatAmount } from "@/lib/base/amounts";
import { formatDay } from "@/lib/base/days";
import type { StatementItem } from "@/lib/features/accounts/schema";
import type { PageContext } from "@/lib/requests/page-context";

export function statementColumns(linkTo: PageContext["linkTo"]): Column<StatementItem>[] {
  return [
    {
      label: "Description",
      cell: ({ description }) => description,
      href: ({ id, accountId }) => linkTo(`accounts/${accountId}/statements/${id}`),
    },
    { label: "Date", numeric: true, cell: ({ date }) => formatDay(date) },
    { label: "Amount", numeric: true, cell: ({ amountCents }) => formatAmount(amountCents) },
  ];
}
