import { CanLink, whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { postRecords, posts } from "@/lib/features/posts";
import { page } from "@/lib/guards";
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
            <Can decision={why.update} fallback={whyHidden("Publish")}>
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
          <Can decision={why.delete} fallback={whyHidden("Delete")}>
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
