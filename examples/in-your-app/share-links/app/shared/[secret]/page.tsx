import { anyone } from "@/lib/authz-next";
import { page } from "@/lib/guards";
import { readShared } from "@/lib/links";

export default page<{ secret: string }>(anyone, async ({ params }) => <p>{(await readShared(params.secret)).text}</p>);
