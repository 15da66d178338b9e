import { FormCard } from "@/components/form/form-card";
import { CsvLink, DayRangeFilters, Listing } from "@/components/listing";
import { Screen } from "@/components/screen";
import { accounts, statements } from "@/lib/features/accounts";
import { statementPolicy } from "@/lib/features/accounts/policy";
import { page } from "@/lib/guards";
import { addStatement } from "../../actions";
import { statementColumns } from "../../statement-columns";

export default page(statements.list, async ({ caller, id, params, query, load, may, linkTo }) => {
  const list = await load(statements.list);
  const label = may(accounts.read) ? (await load(accounts.read)).name : "Account";
  return (
    <Screen
      title="Statements"
      back={{ href: linkTo(`accounts/${id}`), label }}
      actions={!list.errors && <CsvLink org={caller.org.slug} path={`accounts/${id}/statements`} query={query} />}
    >
      <Listing
        name="statements"
        list={list}
        query={query}
        columns={statementColumns(linkTo)}
        filters={<DayRangeFilters query={query} />}
        empty="There are no statements for these dates."
      />
      <FormCard
        title="New statement"
        decision={statementPolicy.for(caller).explain("create")}
        action={addStatement}
        params={params}
        submit="Add statement"
        fields={[
          { name: "date", label: "Date", hint: "Such as 2026-03-25 or 25 March 2026." },
          { name: "description", label: "Description" },
          { name: "amountCents", label: "Amount", type: "amount", hint: "Money going out is negative." },
        ]}
      />
    </Screen>
  );
});
