// Answers the requests of one figure, off the main thread. The first message is the compiled module.
import { _Studio, initSync } from "#wasm";

onmessage = ({ data: module }) => {
  initSync({ module });
  const studio = new _Studio();
  onmessage = ({ data: request }) => {
    const reply = studio.answer(request);
    postMessage(reply, { transfer: [reply.picture.buffer] });
  };
  postMessage("ready");
};
