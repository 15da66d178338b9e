import type { ReactNode } from "react";
import { deleteList, removeMember, setDone } from "./actions";

export function Tick({ id, text, done }: { id: string; text: string; done: boolean }): ReactNode {
  return (
    <form action={setDone.bind(null, id, !done)}>
      <button aria-pressed={done}>{text}</button>
    </form>
  );
}

export function DeleteList({ id }: { id: string }): ReactNode {
  return (
    <form action={deleteList.bind(null, id)}>
      <button>Delete list</button>
    </form>
  );
}

export function RemoveMember({ id, name }: { id: string; name: string }): ReactNode {
  return (
    <form action={removeMember}>
      <input name="id" type="hidden" value={id} />
      <button>Remove {name}</button>
    </form>
  );
}
