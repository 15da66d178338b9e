import { PERSONAS } from "@/lib/demo/personas";

/** An HTTP client with a cookie jar. A path without a leading slash is under acme's API. */
export function client(base, defaultHeaders = {}) {
  const cookies = new Map();
  const cookie = () => [...cookies].map((pair) => pair.join("=")).join("; ");

  async function open(method, path, { headers, ...init } = {}) {
    const url = base + (path.startsWith("/") ? path : `/api/orgs/acme/${path}`);
    // Compressing each page and inflating it again would add a tenth to the time of a test that reads many.
    const sent = {
      "accept-encoding": "identity",
      ...(cookies.size > 0 && { cookie: cookie() }),
      ...defaultHeaders,
      ...headers,
    };
    const response = await fetch(url, { method, redirect: "manual", headers: sent, ...init });
    for (const line of response.headers.getSetCookie()) cookies.set(...line.match(/^([^=]+)=([^;]*)/).slice(1));
    return response;
  }

  async function send(method, path, init) {
    const response = await open(method, path, init);
    const text = await response.text();
    const json = text !== "" && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, text, body: json ? JSON.parse(text) : undefined };
  }

  const withJson = (method) => (path, body, headers) =>
    send(method, path, { body: JSON.stringify(body), headers: { "content-type": "application/json", ...headers } });

  const self = {
    base,
    cookies,
    cookie,
    open,
    send,
    get: (path, headers) => send("GET", path, { headers }),
    post: withJson("POST"),
    put: withJson("PUT"),
    patch: withJson("PATCH"),
    delete: (path, headers) => send("DELETE", path, { headers }),
    form: (path, fields, headers) => send("POST", path, { body: new URLSearchParams(fields), headers }),
    status: async (path) => (await self.get(path)).status,

    /** Every item of a list, across its pages. */
    async all(path) {
      const items = [];
      for (let cursor = ""; cursor !== null;) {
        const { status, body } = await self.get(`${path}${path.includes("?") ? "&" : "?"}cursor=${cursor}`);
        if (status !== 200) throw new Error(`GET ${path} answered ${status}`);
        items.push(...body.items);
        cursor = body.next;
      }
      return items;
    },

    /** Signs in through next-auth's own endpoint. */
    async signIn(fields, provider = "credentials") {
      const { csrfToken } = (await self.get("/api/auth/csrf")).body;
      return self.form(`/api/auth/callback/${provider}`, { csrfToken, ...fields });
    },
  };
  return self;
}

/** A client that is signed in as a demo account, or as nobody. */
export async function clientAs(base, persona) {
  const api = client(base);
  if (persona === "nobody") return api;
  const { status } = await api.form("/session/persona", { email: PERSONAS[persona].email });
  if (status !== 303) throw new Error(`Signing in as ${persona} answered ${status}`);
  return api;
}
