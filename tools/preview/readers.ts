/** The browser tabs that have a page of the preview open. */
import type { ServerResponse } from "node:http";
import type { PreviewState } from "./protocol.ts";

export interface Readers {
  add: (response: ServerResponse, address: string, state: PreviewState) => void;
  openAddresses: () => string[];
  tell: (state: PreviewState, isConcerned?: (address: string) => boolean) => void;
}

/** How soon a tab tries again after the preview was stopped. */
const RETRY_MS = 500;

function send(response: ServerResponse, state: PreviewState): void {
  response.write(`retry: ${RETRY_MS}\ndata: ${JSON.stringify(state)}\n\n`);
}

export function createReaders(): Readers {
  const addresses = new Map<ServerResponse, string>();
  return {
    add: (response, address, state) => {
      addresses.set(response, address);
      response.on("close", () => addresses.delete(response));
      send(response.writeHead(200, { "content-type": "text/event-stream" }), state);
    },
    openAddresses: () => [...addresses.values()],
    tell: (state, isConcerned = () => true) => {
      for (const [response, address] of addresses) {
        if (isConcerned(address)) send(response, state);
      }
    },
  };
}
