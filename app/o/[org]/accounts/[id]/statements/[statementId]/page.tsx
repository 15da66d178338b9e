import { Card, Facts, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { formatAmount } from "@/lib/base/amounts";
import { formatDay } from "@/lib/base/days";
import { statementRecords, statements } from "@/lib/features/accounts";
import { page } from "@/lib/guards";

export default page(statements.read, async ({ caller, load, linkTo }) => {
  const { id, accountId, date, description, amountCents } = await load(statements.read);
  return (
    <Screen title={description} back={{ href: linkTo(`accounts/${accountId}/statements`), label: "Statements" }}>
      <Card>
        <Facts of={{ Date: formatDay(date), Amount: formatAmount(amountCents) }} />
      </Card>
      <Why decisions={await statementRecords.explain(caller, id)} />
    </Screen>
  );
});
