import { Form } from "@/app/form";
import { signedIn } from "@/lib/authz-next";
import { page } from "@/lib/guards";
import { createPost } from "../actions";

export default page(signedIn, () => (
  <Form action={createPost} button="Create post">
    <h1>New post</h1>
    <label>
      Title <input name="title" required />
    </label>
    <label>
      Text <textarea name="body" required />
    </label>
    <label>
      <input name="published" type="checkbox" /> Published
    </label>
  </Form>
));
