/** The site cannot be written where it was asked for. */
export class OutputError extends Error {}
