import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { feedback, feedbackRecords } from "@/lib/features/feedback";
import { page } from "@/lib/guards";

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
