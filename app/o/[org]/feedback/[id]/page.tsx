import { Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { formatDay } from "@/lib/base/days";
import { feedback } from "@/lib/features/feedback";
import { feedbackRecords } from "@/lib/features/feedback/service";
import { page } from "@/lib/guard";

export default page(feedback.read, async ({ caller, id, ask, href }) => {
  const { body, authorName, createdAt } = await ask(feedback.read);
  return (
    <Screen
      title={`Feedback from ${authorName}`}
      lead={formatDay(createdAt)}
      back={{ href: href("feedback"), label: "Feedback inbox" }}
    >
      <article className="card whitespace-pre-wrap">{body}</article>
      <Why decisions={await feedbackRecords.explain(caller, id)} />
    </Screen>
  );
});
