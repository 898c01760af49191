// Answers the requests of one figure, off the main thread. The first message is the compiled module.
import { _Responder, initSync } from "#wasm";

/** @param {MessageEvent<WebAssembly.Module>} event */
function start({ data: module }) {
  initSync({ module });
  const responder = new _Responder();
  onmessage = ({ data: request }) => {
    const reply = responder.answer(request);
    postMessage(reply, { transfer: [reply.picture.buffer] });
  };
  postMessage(BUILD);
}

if ("importScripts" in globalThis) onmessage = start;
