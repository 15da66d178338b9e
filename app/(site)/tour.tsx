import type { ReactNode } from "react";
import { Confirmation } from "@/components/confirmation";
import { Card } from "@/components/screen";
import { PersonaButtons, PersonaForm } from "@/components/shell/persona-buttons";
import { DEMO_PASSWORD, PERSONAS } from "@/lib/demo/personas";
import { postId } from "@/lib/demo/writing";

const STEPS = [
  {
    title: "Edit your own post",
    text: "Mei is a member. Her own posts have an Edit link, and other people’s do not.",
    button: "Open Posts as Mei",
    as: PERSONAS.member,
    next: "/o/acme/posts",
  },
  {
    title: "Get refused, and see why",
    text: "Go straight to the edit page of Elena’s post. The 403 shows each rule and what was missing.",
    button: "Try to edit it as Mei",
    as: PERSONAS.member,
    next: `/o/acme/posts/${postId.styleGuide}/edit`,
  },
  {
    title: "Change the rule",
    text: "As the admin, tick post:edit:any for Member and save. Then try step 2 again.",
    button: "Open Roles as Adam",
    as: PERSONAS.admin,
    next: "/o/acme/admin/roles",
  },
];

/** What to try first, in the demo. */
export function Tour(): ReactNode {
  return (
    <>
      <section className="space-y-3">
        <h2>Try this first</h2>
        <ol className="grid gap-4 md:grid-cols-3">
          {STEPS.map(({ title, text, button, as, next }, at) => (
            <li key={title} className="card flex flex-col gap-2">
              <span className="grid size-7 place-items-center rounded-full bg-tint text-sm font-semibold text-accent">
                {at + 1}
              </span>
              <h3>{title}</h3>
              <p className="flex-1 text-sm text-muted">{text}</p>
              <PersonaForm next={next} className="pt-2">
                <button name="email" value={as.email} className="button button-primary">
                  {button}
                </button>
              </PersonaForm>
            </li>
          ))}
        </ol>
      </section>
      <form
        id="reset"
        method="post"
        action="/api/demo/reset"
        className="card flex scroll-mt-20 flex-wrap items-center justify-between gap-4"
      >
        <p className="min-w-0 flex-1 basis-64 text-sm text-muted">
          Step 3, like any change, lasts. It can change what step 2 and the gallery’s “Try as” buttons show.
        </p>
        <Confirmation
          label="Reset the demo"
          question="Undo every change to the demo, and sign everyone out?"
          submit={<button className="button button-danger">Yes, reset the demo</button>}
        />
      </form>
      <Card title="Or be anyone" lead={`One click signs you in. Every account’s password is ${DEMO_PASSWORD}.`}>
        <PersonaButtons className="-mx-3 grid sm:grid-cols-2 lg:grid-cols-3" />
      </Card>
    </>
  );
}
