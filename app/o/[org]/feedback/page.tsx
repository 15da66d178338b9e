import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Screen } from "@/components/screen";
import { formatDay } from "@/lib/base/days";
import { feedback } from "@/lib/features/feedback";
import { page } from "@/lib/guard";

export default page(feedback.list, async ({ query, ask, href }) => (
  <Screen title="Feedback inbox" lead="What members have sent. Only HR reads it.">
    <Listing
      name="feedback"
      list={await ask(feedback.list)}
      query={query}
      empty="Nobody has sent feedback yet."
      columns={[
        {
          label: "Feedback",
          cell: ({ id, body }) => (
            <Link className="link line-clamp-2" href={href(`feedback/${id}`)}>
              {body}
            </Link>
          ),
        },
        { label: "From", cell: ({ authorName }) => authorName },
        { label: "Sent", numeric: true, cell: ({ createdAt }) => formatDay(createdAt) },
      ]}
    />
  </Screen>
));
