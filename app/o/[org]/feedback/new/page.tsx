import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { feedback } from "@/lib/features/feedback";
import { page } from "@/lib/guards";
import { sendFeedback } from "../actions";

export default page(feedback.create, ({ params }) => (
  <Screen
    narrow
    title="Send feedback"
    lead="HR and the platform’s superuser can read it, with your name. Nobody else can open it once it is sent."
  >
    <Card>
      <Form
        action={sendFeedback}
        params={params}
        fields={[{ name: "body", label: "Your feedback", type: "textarea" }]}
        submit="Send"
      />
    </Card>
  </Screen>
));
