import { expect, test } from "vitest";
import { readSettings } from "@/lib/base/settings";
import { openTransport } from "./transport";

test.each([
  ["smtp://mail.example.test:587", "required"],
  ["smtp://mail.example.test:587?ignoreTLS=false", "required"],
  ["smtp://mail.example.test:25?requireTLS=false", "off"],
  ["smtp://mail.example.test:25?requireTLS=0", "off"],
  ["smtp://mail.example.test:25?ignoreTLS=true", "off"],
  ["smtp://mail.example.test:25?requireTLS=false&ignoreTLS=false", "if offered"],
  ["smtp://127.0.0.1:25", "off"],
  ["smtp://127.0.0.1:25?requireTLS=TRUE", "required"],
])("on %s, STARTTLS is %s", (url, expected) => {
  const { requireTLS, ignoreTLS } = openTransport(url).transporter.options;
  expect(requireTLS ? "required" : ignoreTLS ? "off" : "if offered").toBe(expected);
});

test.each([
  ["requireTLS=no", "requireTLS to true or false"],
  ["requireTLS=true&ignoreTLS=true", "both requireTLS and ignoreTLS"],
  ["from=office", "from to one address"],
  ["from=a@example.test,b@example.test", "from to one address"],
])("%s is refused at the start, by name", (query, message) => {
  expect(() => readSettings({ KEYWARD_SMTP_URL: `smtp://127.0.0.1?${query}` })).toThrow(
    new RegExp(`KEYWARD_SMTP_URL.*${message}`),
  );
});

test("a server gets RFC 5321's five minutes to greet, and ten to accept a message", () => {
  expect(openTransport("smtp://mail.example.test").transporter.options).toMatchObject({
    greetingTimeout: 300_000,
    socketTimeout: 600_000,
  });
});

test("a password is read as the URL spells it", () => {
  const { auth } = openTransport("smtps://me%40example.test:p%40ss%3A100%25@mail.example.test").transporter.options;
  expect(auth).toEqual({ user: "me@example.test", pass: "p@ss:100%" });
});
