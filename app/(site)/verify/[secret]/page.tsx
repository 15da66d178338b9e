import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { requireAccess } from "@/lib/endpoints/gate";
import { users } from "@/lib/features/users";
import { page } from "@/lib/http";
import { verifyAddress } from "./actions";

export default page(users.readVerification, async ({ caller, params, load }) => {
  const { email } = await load(users.readVerification);
  requireAccess(caller, users.verify, params);
  return (
    <Screen narrow title="Verify your address" lead={`Confirm that ${email} belongs to this account.`}>
      <Card>
        <Form action={verifyAddress} params={params} submit="Verify address" fields={[]} />
      </Card>
    </Screen>
  );
});
