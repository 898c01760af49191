// Defines <det-walk>.
import { DetWalk } from "./element/element.js";

if (!customElements.get("det-walk")) customElements.define("det-walk", DetWalk);
