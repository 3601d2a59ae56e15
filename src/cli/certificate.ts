import type { ServerOptions } from "node:https";
import { createInterface } from "node:readline/promises";
import { TransportError } from "../base/errors";

/** A trusted certificate for localhost. If there is none, it is installed only after a yes, and `mend` says how to give one. */
export async function localCertificate(mend: string): Promise<ServerOptions> {
  const certificates = await import("office-addin-dev-certs");
  if (!certificates.verifyCertificates() && !(await agrees()))
    throw new TransportError("invalid", `Excel needs HTTPS, and no certificate was installed. ${mend}`);
  return certificates.getHttpsServerOptions();
}

async function agrees(): Promise<boolean> {
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answer = await terminal.question(
    "Excel needs HTTPS. Add a 30-day certificate authority for localhost to this computer's trusted certificates? [y/N] ",
  );
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
