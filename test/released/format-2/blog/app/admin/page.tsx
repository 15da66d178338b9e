import { Form } from "@/app/form";
import { Can } from "@/lib/authz-next";
import { page } from "@/lib/guards";
import { isAdmin } from "@/lib/policies";
import { setRole } from "./actions";

export default page(isAdmin, async ({ db }) => {
  const users = await db.user.findMany({ orderBy: { name: "asc" }, can: ["update"] });
  return (
    <>
      <h1>Roles</h1>
      {users.map(({ id, name, role, can }) => (
        <article key={id}>
          <p>
            <b>{name}</b> {role}
          </p>
          <Can decision={can.update}>
            <Form action={setRole} button={role === "admin" ? "Make member" : "Make admin"}>
              <input name="id" type="hidden" value={id} />
              <input name="role" type="hidden" value={role === "admin" ? "member" : "admin"} />
            </Form>
          </Can>
        </article>
      ))}
    </>
  );
});
