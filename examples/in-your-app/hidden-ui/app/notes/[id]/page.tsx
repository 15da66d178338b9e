import { Can, signedIn } from "@/lib/authz-next";
import { page } from "@/lib/guards";

export default page<{ id: string }>(signedIn, async ({ db, params: { id } }) => {
  // `can` adds the decision of the same rule that an update would meet.
  const note = await db.note.findUniqueOrThrow({ where: { id }, can: ["update"] });
  return (
    <article>
      <p>{note.text}</p>
      <Can decision={note.can.update}>
        <a href={`/notes/${note.id}/edit`}>Edit</a>
      </Can>
    </article>
  );
});
