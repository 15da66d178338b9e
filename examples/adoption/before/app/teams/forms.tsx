"use client";

import { type ReactNode, useActionState, useState } from "react";
import { addTodo, createList } from "./actions";

export function NewList({ team }: { team: string }): ReactNode {
  const [state, submit] = useActionState(createList.bind(null, team), {});
  return (
    <form action={submit}>
      <input name="title" aria-label="Title" />
      <button>Add list</button>
      <output>{state.error}</output>
    </form>
  );
}

export function NewTodo({ listId }: { listId: string }): ReactNode {
  const [isSaved, setSaved] = useState(true);
  return (
    <form action={async (form) => setSaved(await addTodo(form, listId))}>
      <input name="text" aria-label="To-do" required />
      <button>Add to-do</button>
      <output>{isSaved || "That wasn't saved."}</output>
    </form>
  );
}
