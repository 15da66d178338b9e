import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { ownAccount } from "@/lib/features/own-account";
import { page } from "@/lib/guards";
import { requireUse } from "@/lib/resources";
import { verifyAddress } from "./actions";

export default page(ownAccount.readVerification, async ({ caller, params, load }) => {
  const { email } = await load(ownAccount.readVerification);
  requireUse(caller, ownAccount.verify, params);
  return (
    <Screen narrow title="Verify your address" lead={`Confirm that ${email} belongs to this account.`}>
      <Card>
        <Form action={verifyAddress} params={params} submit="Verify address" fields={[]} />
      </Card>
    </Screen>
  );
});
