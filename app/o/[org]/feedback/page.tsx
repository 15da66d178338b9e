import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { feedback } from "@/lib/features/feedback";
import { page } from "@/lib/guards";

export default page(feedback.list, async ({ query, load, linkTo }) => (
  <Screen title="Feedback inbox" lead="What members have sent. Only HR and the platform’s superuser can read it.">
    <Listing
      name="feedback"
      list={await load(feedback.list)}
      query={query}
      empty="Nobody has sent feedback yet."
      columns={[
        {
          label: "Feedback",
          cell: ({ id, body }) => (
            <Link className="link line-clamp-2" href={linkTo(`feedback/${id}`)}>
              {body}
            </Link>
          ),
        },
        { label: "From", cell: ({ authorName }) => authorName },
        { label: "Sent", numeric: true, cell: ({ createdAt }) => <Moment at={createdAt} dayOnly /> },
      ]}
    />
  </Screen>
));
