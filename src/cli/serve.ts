import { readFileSync } from "node:fs";
import { createServer, type ServerOptions } from "node:https";
import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import sirv from "sirv";
import { TransportError } from "../solver/errors";
import { ADDIN_FOLDER, LOCAL_URL } from "./site";

export interface ServeFlags {
  readonly cert?: string;
  readonly key?: string;
}

/** Serves the built add-in, and nothing else, to this machine alone. */
export async function serve(flags: ServeFlags): Promise<void> {
  // Excel for the web fetches functions.json from its own origin. The files are public, and hold no workbook data.
  const files = sirv(ADDIN_FOLDER, {
    etag: true,
    setHeaders: (response) => response.setHeader("Access-Control-Allow-Origin", "*"),
  });
  const server = createServer(await certificate(flags), files);
  const port = Number(new URL(LOCAL_URL).port);
  await new Promise<void>((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) =>
      reject(
        error.code === "EADDRINUSE"
          ? new TransportError("invalid", `Port ${port} is in use. Stop what is using it, and try again.`)
          : error,
      ),
    );
    server.listen(port, "127.0.0.1", resolve);
  });
  console.log(
    `Serving the add-in at ${LOCAL_URL}. Give Excel ${join(ADDIN_FOLDER, "manifest.xml")}. Press Ctrl+C to stop.`,
  );
}

async function certificate({ cert, key }: ServeFlags): Promise<ServerOptions> {
  if (cert && key) return { cert: readFileSync(cert), key: readFileSync(key) };
  if (cert ?? key) throw new TransportError("invalid", "Give --cert and --key together.");
  const certificates = await import("office-addin-dev-certs");
  if (!certificates.verifyCertificates() && !(await agrees())) {
    throw new TransportError(
      "invalid",
      "Excel needs HTTPS, and no certificate was installed. Run this in a terminal and answer yes, or give your own with --cert and --key.",
    );
  }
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
