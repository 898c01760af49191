// Defines <det-walk>.
import { DetWalk } from "./element/element.js";
import { TooOld, isSupported } from "./element/support.js";

if (!customElements.get("det-walk")) customElements.define("det-walk", isSupported() ? DetWalk : TooOld);
