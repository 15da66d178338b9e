import { CanLink } from "@/components/controls";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { posts } from "@/lib/features/posts";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";

export default page(posts.list, async ({ caller, query, load, linkTo }) => (
  <Screen
    title="Posts"
    lead="Published posts, and the drafts that you may edit."
    actions={
      <CanLink primary decision={explainUse(caller, posts.create)} label="New post" href={linkTo("posts/new")} />
    }
  >
    <Listing
      name="posts"
      list={await load(posts.list)}
      query={query}
      empty="There are no posts yet."
      columns={[
        { label: "Title", cell: ({ title }) => title, href: ({ id }) => linkTo(`posts/${id}`) },
        { label: "Author", cell: ({ authorName }) => authorName ?? caller.org.name },
        { label: "Status", cell: ({ status }) => <Status is={status} /> },
        { label: "Written", numeric: true, cell: ({ createdAt }) => <Moment at={createdAt} dayOnly /> },
        {
          label: "",
          numeric: true,
          cell: ({ id, can }) =>
            can.update && (
              <Link className="link" href={linkTo(`posts/${id}/edit`)} otherwise="hidden">
                Edit
              </Link>
            ),
        },
      ]}
    />
  </Screen>
));
