import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { createServer, type ServerOptions } from "node:https";
import { join } from "node:path";
import sirv from "sirv";
import { TransportError } from "../base/errors";
import { localCertificate } from "./certificate";
import { ADDIN_FOLDER, LOCAL_URL } from "./site";

export interface ServeFlags {
  readonly cert?: string;
  readonly key?: string;
}

/** Serves the built add-in, and nothing else, to this machine alone. */
export async function serve(flags: ServeFlags): Promise<void> {
  const server = createServer(await certificate(flags), filesIn(ADDIN_FOLDER));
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

/** Each request looks at the disk afresh, since a build may replace the files while they are served. */
export function filesIn(folder: string): RequestListener {
  return sirv(folder, {
    dev: true,
    etag: true,
    setHeaders(response, path) {
      // Excel for the web fetches functions.json from its own origin. The files are public, and hold no workbook data.
      response.setHeader("Access-Control-Allow-Origin", "*");
      // Office on Windows drops a ribbon icon that it may not keep.
      if (path.endsWith(".png")) response.setHeader("Cache-Control", "public, max-age=3600");
    },
  });
}

async function certificate({ cert, key }: ServeFlags): Promise<ServerOptions> {
  if (cert && key) return { cert: readFileSync(cert), key: readFileSync(key) };
  if (cert ?? key) throw new TransportError("invalid", "Give --cert and --key together.");
  return localCertificate("Run this in a terminal and answer yes, or give your own with --cert and --key.");
}
