import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

const LOOPBACK = "127.0.0.1";
const PORTS_TO_TRY = 20;

/** A page of another site can point its own name at this machine, but cannot forge this header. */
const LOCAL_HOST = /^(?:127\.0\.0\.1|\[::1\]|localhost)(?::\d+)?$/i;

export type Handler = (url: URL, response: ServerResponse) => void;

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8" }).end(`${text}\n`);
}

function guard(handle: Handler, { method, url = "", headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader("cache-control", "no-store");
  response.setHeader("x-content-type-options", "nosniff");
  if (!LOCAL_HOST.test(headers.host ?? "")) {
    sendText(response, 403, `The preview answers only as ${LOOPBACK} or localhost.`);
  } else if (method !== "GET" && method !== "HEAD") {
    response.setHeader("allow", "GET, HEAD");
    sendText(response, 405, "The preview can only be read.");
  } else if (!url.startsWith("/")) {
    sendText(response, 400, "The address must start with a slash.");
  } else {
    handle(new URL(`http://${LOOPBACK}${url}`), response);
  }
}

/** Gives false when the port is taken. */
function tryToListen(server: Server, port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    server.removeAllListeners("listening").removeAllListeners("error");
    server.once("listening", () => resolve(true));
    server.once("error", (error: NodeJS.ErrnoException) =>
      error.code === "EADDRINUSE" ? resolve(false) : reject(error),
    );
    server.listen(port, LOOPBACK);
  });
}

export interface LocalServer {
  /** Without a slash at its end. */
  origin: string;
  port: number;
}

/** Listens on `firstPort` or the next free one; 0 lets the system choose. */
export async function listenLocally(firstPort: number, handle: Handler): Promise<LocalServer> {
  const server = createServer((request, response) => guard(handle, request, response));
  const nextPorts = Array.from({ length: PORTS_TO_TRY }, (_, step) => firstPort + step).filter(
    (port) => port < 2 ** 16,
  );
  for (const port of [...nextPorts, 0]) {
    if (await tryToListen(server, port)) break;
  }
  const { port } = server.address() as AddressInfo;
  return { origin: `http://${LOOPBACK}:${port}`, port };
}
