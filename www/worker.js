// Answers the requests of one figure, off the main thread. The first message is the compiled module.
import { _Responder, initSync } from "#wasm";

onmessage = ({ data: module }) => {
  initSync({ module });
  const responder = new _Responder();
  onmessage = ({ data: request }) => {
    const reply = responder.answer(request);
    postMessage(reply, { transfer: [reply.picture.buffer] });
  };
  postMessage("ready");
};
