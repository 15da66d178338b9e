import type { ReactNode } from "react";
import { signIn } from "./actions";

export default async function SignIn(props: { searchParams: Promise<{ next?: string }> }): Promise<ReactNode> {
  return (
    <form action={signIn}>
      <input name="next" type="hidden" value={(await props.searchParams).next ?? ""} />
      <input name="name" aria-label="Name" />
      <input name="password" aria-label="Password" type="password" />
      <button>Sign in</button>
    </form>
  );
}
