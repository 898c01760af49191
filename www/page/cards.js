// Fetches a card's picture when it comes near. By itself a browser would fetch those of several screens at once.

export function showCardsWhenNear() {
  const observer = new IntersectionObserver(
    (entries) => entries.filter((entry) => entry.isIntersecting).forEach(({ target }) => target.classList.add("near")),
    { rootMargin: "100px" },
  );
  document.querySelectorAll(".card-picture").forEach((picture) => observer.observe(picture));
}
