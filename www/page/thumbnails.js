// A picture on each card of the tour, drawn when the card comes into sight.

/** @param {(canvas: HTMLCanvasElement, link: string) => Promise<void>} paint */
export function showThumbnails(paint) {
  const sight = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      sight.unobserve(target);
      const link = target.parentElement?.querySelector("a")?.search ?? "";
      paint(/** @type {HTMLCanvasElement} */ (target), link).catch(() => target.remove());
    }
  });
  for (const card of document.querySelectorAll(".gallery li")) {
    const canvas = document.createElement("canvas");
    canvas.ariaHidden = "true";
    card.prepend(canvas);
    sight.observe(canvas);
  }
}
