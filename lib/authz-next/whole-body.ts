import { NextRequest } from "next/server";
import { assertWhole } from "./cut-body";

/** Throws a 413 if the body was cut short. If only reading it can tell, the request that comes back throws it then. */
export function withWholeBody(request: Request): Request {
  const { url, method, headers, signal } = request;
  const length = headers.get("content-length");
  if (length !== null) assertWhole(headers, Number(length));
  if (length !== null || request.body === null) return request;
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      controller.enqueue(chunk);
    },
    flush: () => assertWhole(headers, size),
  });
  return new NextRequest(url, { method, headers, signal, body: request.body.pipeThrough(counter), duplex: "half" });
}
