import { Can, CanLink } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { posts } from "@/lib/features/posts";
import { postRecords } from "@/lib/features/posts/service";
import { page } from "@/lib/http";
import { deletePost, updatePost } from "../actions";

export default page(posts.read, async ({ caller, id, params, load, linkTo }) => {
  const { title, body, status, authorName, createdAt, version } = await load(posts.read);
  const why = await postRecords.explain(caller, id);
  return (
    <Screen
      title={title}
      back={{ href: linkTo("posts"), label: "Posts" }}
      lead={
        <>
          {authorName ?? caller.org.name} · <Moment at={createdAt} dayOnly /> · {status}
        </>
      }
      actions={
        <>
          {status === "draft" && (
            <Can decision={why.update} label="Publish">
              <ActionButton
                primary
                action={updatePost}
                params={params}
                version={version}
                sets={{ status: "published" }}
                label="Publish"
              />
            </Can>
          )}
          <CanLink decision={why.update} label="Edit" href={linkTo(`posts/${id}/edit`)} />
          <Can decision={why.delete} label="Delete">
            <ActionButton
              action={deletePost}
              params={params}
              version={version}
              label="Delete"
              confirm={`Delete “${title}” for good?`}
            />
          </Can>
        </>
      }
    >
      <article className="card leading-relaxed whitespace-pre-wrap">{body}</article>
      <Why decisions={why} />
    </Screen>
  );
});
