/**
 * Runs in every page's head, before Framework's own scripts. Those throw where storage is blocked or full, as in many
 * iframes, and reopen the menu on each page even where it covers the page. It also has a result's cautions printed with it.
 */
export const HEAD_SCRIPT = `<script>
try {
  sessionStorage.setItem("coalscope", "");
  sessionStorage.removeItem("coalscope");
  if (innerWidth < 1008) sessionStorage.removeItem("observablehq-sidebar");
} catch {
  Object.defineProperty(window, "sessionStorage", {value: {getItem: () => null, setItem() {}, removeItem() {}}});
}
if (new URLSearchParams(location.search).has("embed")) document.documentElement.classList.add("embed");
addEventListener("beforeprint", () => {
  const closed = document.querySelectorAll("details.reliability:not([open])");
  for (const fold of closed) fold.open = true;
  addEventListener("afterprint", () => closed.forEach((fold) => (fold.open = false)), {once: true});
});
</script>`;
