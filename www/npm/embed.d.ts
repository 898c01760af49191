/** The detail of the element's `change` event. */
export interface DetWalkChange {
  /** The parameters that differ from their defaults. */
  params: Record<string, string>;
  /** The same, as a URL's query. */
  query: string;
  /** The same name throughout one continuous gesture; empty for a single action. */
  gesture: string;
}

export interface DetWalkEventMap extends Omit<HTMLElementEventMap, "change"> {
  change: CustomEvent<DetWalkChange>;
}

export interface DetWalkElement extends HTMLElement {
  /** The whole state, as a URL's query. */
  query: string;
  /** Whether the plain wheel and one finger zoom and pan. */
  ownsScrolling: boolean;

  addEventListener<Type extends keyof DetWalkEventMap>(
    type: Type,
    listener: (this: DetWalkElement, event: DetWalkEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void;
  removeEventListener<Type extends keyof DetWalkEventMap>(
    type: Type,
    listener: (this: DetWalkElement, event: DetWalkEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<HTMLElement["removeEventListener"]>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "det-walk": DetWalkElement;
  }
}
