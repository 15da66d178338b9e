import type { Code, Example } from "@/lib/playground/example";
import script from "@/lib/playground/generated/script.json";
import { runInSandbox } from "@/lib/playground/sandbox";

// The sandbox has a thread of its own, so that slow code never holds up typing.

addEventListener("message", ({ data }: MessageEvent<{ example: Example; code: Code }>) => {
  postMessage("started");
  runInSandbox(script, data.example, data.code).then(postMessage, reportError);
});
