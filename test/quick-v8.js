// Preloaded into each Node.js process of a test run. Most live for seconds, and would spend more time optimizing
// Prisma's WebAssembly in the background than they could win back. With this, V8 optimizes only its busiest functions.
import { setFlagsFromString } from "node:v8";

setFlagsFromString("--wasm-tiering-budget=50000000");
