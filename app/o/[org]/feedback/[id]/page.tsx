import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { feedback } from "@/lib/features/feedback";
import { feedbackRecords } from "@/lib/features/feedback/service";
import { page } from "@/lib/http";

export default page(feedback.read, async ({ caller, id, load, linkTo }) => {
  const { body, authorName, createdAt } = await load(feedback.read);
  return (
    <Screen
      title={`Feedback from ${authorName}`}
      lead={<Moment at={createdAt} />}
      back={{ href: linkTo("feedback"), label: "Feedback inbox" }}
    >
      <article className="card whitespace-pre-wrap">{body}</article>
      <Why decisions={await feedbackRecords.explain(caller, id)} />
    </Screen>
  );
});
