import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { posts } from "@/lib/features/posts";
import { page } from "@/lib/guards";
import { createPost } from "../actions";
import { postFields } from "../fields";

export default page(posts.create, ({ caller, params, linkTo }) => (
  <Screen narrow title="New post">
    <Card>
      <Form
        action={createPost}
        params={params}
        fields={postFields(caller)}
        submit="Create post"
        cancel={linkTo("posts")}
      />
    </Card>
  </Screen>
));
