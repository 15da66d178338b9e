import { parse } from "@babel/parser";
import variant from "@jitl/quickjs-singlefile-browser-release-sync";
import { type QuickJSContext, newQuickJSWASMModuleFromVariant, newVariant } from "quickjs-emscripten-core";
import { transform } from "sucrase";
import { type Code, type Example, MAX_CODE_LENGTH, isTooLong } from "./example";
import { FILES, dataOf, locate, placeIn } from "./locate";
import { type Mistake, mistakeIn } from "./mistakes";
import { type Fault, REPORT, type Result, TOO_SLOW } from "./report";

// The visitor's code, which may come from a stranger's link, never meets the browser's own JavaScript engine. It runs in
// QuickJS, an interpreter compiled to WebAssembly, which has only the language itself. We hand it no function, so it has
// no way to reach cookies, storage, the network or the page. Text goes in, and text comes out.

const TIME_LIMIT_MS = 2000;
const MAX_OUTPUT_LENGTH = 2_000_000;
const MAX_MESSAGE_LENGTH = 400;

/** In WebAssembly's pages of 64 KiB: from 16 to 128 MiB. */
const MEMORY = { initial: 256, maximum: 2048 };
const STACK_BYTES = 128 * 1024;

class Stop extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

/** Makes the table for some code. `script` is the bundle of ./inside. */
export async function runInSandbox(script: string, example: Example, code: Code): Promise<Result> {
  if (isTooLong(code)) {
    return { fault: { message: `The code may have at most ${MAX_CODE_LENGTH.toLocaleString("en")} characters.` } };
  }
  // Each run has an interpreter and memory of its own, which are dropped whole. So nothing carries over to the next.
  const wasmMemory = new WebAssembly.Memory(MEMORY);
  const context = (await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }))).newContext();
  context.runtime.setMaxStackSize(STACK_BYTES);
  try {
    return resultOf(code, runIn(context, script, example, code));
  } catch (error) {
    if (error instanceof Stop) return { fault: error.fault };
    return { fault: { message: "The code needs more memory than it may have, or its result can't be shown." } };
  }
}

function runIn(context: QuickJSContext, script: string, { schema, name, code: start }: Example, code: Code): string {
  const evaluate = (source: string, file: string): string => {
    const result = context.evalCode(source, file);
    if (!result.error) return context.typeof(result.value) === "string" ? context.getString(result.value) : "";
    const { message, stack } = context.dump(result.error) as { message?: unknown; stack?: unknown };
    throw new Stop(faultOf(code, message === "interrupted" ? TOO_SLOW : message, stack));
  };
  // Stripping types keeps each line in its place, and so does this wrapper.
  const define = (key: string, source: string, file: string, ending = ""): void => {
    evaluate(`job.${key} = function (require, exports) {${toJavaScript(code, source, file)}\n${ending}};`, file);
  };

  evaluate(`${script}\nvar job = ${JSON.stringify({ schema, name })};`, "kit");
  const deadline = performance.now() + TIME_LIMIT_MS;
  context.runtime.setInterruptHandler(() => performance.now() > deadline);

  const orNothing = (variable: string): string =>
    `${variable}: typeof ${variable} === "undefined" ? null : ${variable}`;
  define("starting", start.policy, "starting");
  define("policy", code.policy, FILES.policy);
  define("data", dataOf(code), FILES.data, `return { ${orNothing("callers")}, ${orNothing("records")} };`);
  return evaluate("playground.run(job)", "kit");
}

function toJavaScript(code: Code, source: string, file: string): string {
  let mistake: Mistake | undefined;
  try {
    // Sucrase reports an error inside an arrow function at that function's first line, so Babel looks first.
    mistake = mistakeIn(parse(source, { sourceType: "module", plugins: ["typescript"], attachComment: false }).program);
    if (!mistake) return transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as { message: string; loc?: { line: number } };
    const hint = message.startsWith("Unexpected token") ? ". Check the brackets and commas up to here." : "";
    mistake = { message: message.replace(/ \(\d+:\d+\)$/, hint), line: loc?.line ?? 1 };
  }
  throw new Stop({ message: mistake.message, at: placeIn(code, file, mistake.line) });
}

function resultOf(code: Code, output: string): Result {
  if (output.length > MAX_OUTPUT_LENGTH) return { fault: { message: "The table is too large to show." } };
  const { report, message, stack } = JSON.parse(output) as Record<string, unknown>;
  return report === undefined ? { fault: faultOf(code, message, stack) } : { report: REPORT.parse(report) };
}

function faultOf(code: Code, message: unknown, stack: unknown): Fault {
  const text = typeof message === "string" ? message.slice(0, MAX_MESSAGE_LENGTH) : "The code failed.";
  return { message: text, at: locate(code, text, typeof stack === "string" ? stack : "") };
}
