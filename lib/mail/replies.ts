/** What nodemailer adds to the error for a server's reply. */
export interface SmtpError extends Error {
  readonly code?: string;
  readonly command?: string;
  readonly responseCode?: number;
  readonly response?: string;
}

/** RFC 3463's codes for a recipient's address or mailbox. 5.1.7 and 5.1.8 are about the sender's. */
const BAD_RECIPIENT = /^5\.(1\.([1-6]|10)|2\.\d+)$/;

/** Without such a code, many servers use 550 or 553 for a relay that wants a password too, and only the text differs. */
const ABOUT_SETTINGS = /relay|authenticat|rcpthosts|sender|\btls\b|starttls/i;

/**
 * Whether the server has refused this message for good. Anything else is worth keeping it for: a 4xx, a lost connection,
 * and a 5xx that is about the operator's settings, such as a wrong password or a relay that doesn't know us.
 */
export function isFinalRefusal({ code, command, responseCode = 0, response = "" }: SmtpError): boolean {
  if (responseCode < 500) return false;
  // The server has read the whole message, and RFC 5321, 4.2.5, says not to send it again.
  if (code === "EMESSAGE") return true;
  if (command !== "RCPT TO") return false;
  const [status] = /(?<=^\d{3}[ -])5\.\d+\.\d+/.exec(response) ?? [];
  // These two say no more than "other".
  if (status !== undefined && !["5.0.0", "5.1.0"].includes(status)) return BAD_RECIPIENT.test(status);
  return [501, 550, 551, 553, 556].includes(responseCode) && !ABOUT_SETTINGS.test(response);
}
