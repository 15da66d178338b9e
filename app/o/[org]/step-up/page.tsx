import { Building2 } from "lucide-react";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Moment } from "@/components/moment";
import { Card, Screen } from "@/components/screen";
import { STEP_UP_MINUTES } from "@/lib/access/step-up";
import { stepUp } from "@/lib/features/step-up";
import { page } from "@/lib/guards";
import { confirmWithPassword, endConfirmation } from "./actions";

export default page(stepUp.read, async ({ caller, params, query, load, href, may }) => {
  const { confirmSensitive, confirmedUntil, methods } = await load(stepUp.read);
  const lead = confirmSensitive
    ? `To change access or make a token at ${caller.org.name}, you must have signed in within the last ${STEP_UP_MINUTES} minutes.`
    : `${caller.org.name} doesn’t ask for this. An admin can turn it on under Settings.`;

  if (confirmedUntil !== null) {
    return (
      <Screen narrow title="Confirm it’s you" lead={lead}>
        <Card>
          <p>
            You are confirmed until <Moment at={confirmedUntil} />. If a form is waiting in another tab, close this one
            and go back to it.
          </p>
          {may(stepUp.end) && <ActionButton action={endConfirmation} params={params} label="Ask me again next time" />}
        </Card>
      </Screen>
    );
  }
  return (
    <Screen narrow title="Confirm it’s you" lead={lead}>
      {query.after === "directory" && (
        <p role="alert" className="notice notice-bad">
          The company directory didn’t report a recent sign-in, so you are not confirmed. Sign out there, and try again.
        </p>
      )}
      <Card>
        <p>You haven’t signed in recently.</p>
        {methods.includes("password") && may(stepUp.confirm) && (
          <Form
            action={confirmWithPassword}
            params={params}
            submit="Confirm"
            fields={[{ name: "password", label: "Password", type: "password", autoComplete: "current-password" }]}
          />
        )}
        {methods.includes("directory") && (
          <form method="post" action="/session/directory">
            <input type="hidden" name="stepUp" />
            <input type="hidden" name="next" value={href("step-up?after=directory")} />
            <button className="button">
              <Building2 aria-hidden className="size-4" /> Confirm with company directory
            </button>
          </form>
        )}
      </Card>
    </Screen>
  );
});
