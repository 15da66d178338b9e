// Stands in for next/headers, which works only inside Next.js's server.

export const incoming = { headers: new Headers() };

export const headers = async () => incoming.headers;
