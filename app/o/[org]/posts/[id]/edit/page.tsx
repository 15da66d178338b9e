import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { postRecords, posts } from "@/lib/features/posts";
import { page } from "@/lib/guards";
import { updatePost } from "../../actions";
import { postFields } from "../../fields";

export default page(posts.update, async ({ caller, id, params, load, linkTo }) => {
  await postRecords.require(caller, "update", { id });
  const post = await load(posts.read);
  return (
    <Screen narrow title="Edit post">
      <Card>
        <Form
          action={updatePost}
          params={params}
          version={post.version}
          fields={postFields(caller, post)}
          submit="Save"
          cancel={linkTo(`posts/${id}`)}
        />
      </Card>
    </Screen>
  );
});
