// docs/guards.md: an action as a form's own action
import { signedIn } from "@/lib/authz-next";
import { page } from "@/lib/guards";
import { renamePost } from "./actions";
import { renamePost as renameAndStay } from "./readme-actions";

export default page(signedIn, () => (
  <form action={renamePost}>
    <input name="id" aria-label="Id" />
    <input name="title" aria-label="Title" />
    <button>Rename</button>
    <button formAction={renameAndStay}>Rename and stay</button>
  </form>
));
