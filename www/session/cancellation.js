// The error of a request that was ended before its reply.

/** @param {unknown} error */
export function isCancellation(error) {
  return error instanceof DOMException && error.name === "AbortError";
}

export function cancelled() {
  return new DOMException("The request was cancelled.", "AbortError");
}
