import { type Transporter, createTransport } from "nodemailer";
import mime from "nodemailer/lib/mime-funcs/index.js";
import { SetupError } from "@/lib/base/environment";
import { trustedUrl } from "@/lib/base/origin";
import { readSmtpOptions } from "@/lib/base/smtp-settings";
import type { Message } from "./message";

/**
 * RFC 5321, 4.5.3.2, gives a server five minutes to greet, and ten to accept a message. Giving up sooner on a server that
 * does accept it sends it twice.
 */
const TIMEOUTS = { connectionTimeout: 15_000, greetingTimeout: 5 * 60_000, socketTimeout: 10 * 60_000 };

const siteHost = (): string => new URL(trustedUrl("/")).hostname;

/** nodemailer reads the URL, and its query as options. */
export function openTransport(smtpUrl: string): Transporter {
  const url = new URL(smtpUrl);
  const options = readSmtpOptions(url);
  if ("error" in options) throw new SetupError(`KEYWARD_SMTP_URL ${options.error}.`);
  const { from = `Keyward <keyward@${siteHost()}>`, ...tls } = options.value;
  for (const [name, value] of Object.entries(tls)) url.searchParams.set(name, String(value));
  for (const [name, value] of Object.entries(TIMEOUTS)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  }
  return createTransport(url.href, { from, headers: { "Auto-Submitted": "auto-generated" } });
}

/** Every attempt has the same Message-ID, so a mailbox can drop a second copy. */
export async function send(transport: Transporter, { to, subject, text }: Message, id: string): Promise<void> {
  await transport.sendMail({
    messageId: `<${id}@${siteHost()}>`,
    // As a string it would be read as a list.
    to: { name: "", address: to },
    // A mail program would decode a name such as "=?utf-8?q?…?=", unless that is itself encoded.
    subject: subject.includes("=?") ? mime.encodeWord(subject, "B", 52) : subject,
    text,
  });
}
