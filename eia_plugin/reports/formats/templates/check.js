// Pan, zoom and tooltips. The page reads the same without them.
(() => {
  "use strict";
  const byId = id => document.getElementById(id);

  const tip = byId("tip");
  document.addEventListener("pointermove", event => {
    let own = event.target.closest && event.target.closest("svg *");
    for (; own && own.tagName !== "svg"; own = own.parentNode) {
      const title = own.firstElementChild;
      if (title && title.tagName === "title") {
        // The browser would show it too, a second later.
        own.dataset.tip = title.textContent;
        title.remove();
      }
      if (own.dataset.tip) break;
    }
    tip.hidden = !(own && own.dataset.tip);
    if (tip.hidden) return;
    tip.textContent = own.dataset.tip;
    tip.style.left = Math.max(0, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 24)) + "px";
    tip.style.top = Math.min(event.clientY + 18, innerHeight - tip.offsetHeight) + "px";
  });
  addEventListener("scroll", () => { tip.hidden = true; });
  addEventListener("beforeprint", () => {
    document.querySelectorAll("details.printed").forEach(own => { own.open = true; });
  });

  const plan = byId("plan");
  if (!plan) return;
  const ground = plan.querySelector(".ground"), size = plan.viewBox.baseVal;
  const [west, north, pixelsPerMetre] = plan.dataset.frame.split(" ").map(Number);
  // A pixel p of the whole plan is drawn at p * zoom + (x, y).
  let zoom = 1, x = 0, y = 0, held = null;

  function draw() {
    ground.setAttribute("transform", `translate(${x} ${y}) scale(${zoom})`);
    plan.querySelector(".labels").style.setProperty("--shrink", 1 / zoom);
    plan.classList.toggle("moved", zoom !== 1 || x !== 0 || y !== 0);
    for (let level = 1; level < 9; level++) plan.classList.toggle("zoom" + level, zoom >= 2 ** level);
    const least = 60 / pixelsPerMetre / zoom, power = 10 ** Math.floor(Math.log10(least));
    const metres = power * [1, 2, 5, 10].find(factor => power * factor >= least);
    plan.querySelector(".scale path").setAttribute("d", `M0-5V0H${metres * pixelsPerMetre * zoom}V-5`);
    plan.querySelector(".scale text").textContent = metres < 1000 ? metres + " m" : metres / 1000 + " km";
  }
  const pixelAt = (clientX, clientY) => new DOMPoint(clientX, clientY).matrixTransform(plan.getScreenCTM().inverse());
  const pixelOf = event => pixelAt(event.clientX, event.clientY);
  function zoomBy(factor, about = { x: size.width / 2, y: size.height / 2 }) {
    factor = Math.min(Math.max(zoom * factor, 1 / 16), Math.max(20 / pixelsPerMetre, 2)) / zoom;
    x = about.x - (about.x - x) * factor;
    y = about.y - (about.y - y) * factor;
    zoom *= factor;
    draw();
  }
  // Fills the plan with a shape, or with the 400 m round a label.
  function goTo(element) {
    const box = element.tagName === "path" ? element.getBBox() : { x: 0, y: 0, width: 0, height: 0 };
    const toWhole = ground.getScreenCTM().inverse().multiply(element.getScreenCTM());
    const middle = new DOMPoint(box.x + box.width / 2, box.y + box.height / 2).matrixTransform(toWhole);
    const fit = (pixels, decimetres) => 0.8 * pixels / pixelsPerMetre / Math.max(decimetres / 10, 1);
    zoom = Math.max(1, Math.min(fit(size.width, Math.max(box.width, 4000)), fit(size.height, box.height)));
    x = size.width / 2 - middle.x * zoom;
    y = size.height / 2 - middle.y * zoom;
    draw();
  }

  plan.classList.add("live");
  plan.tabIndex = 0;
  byId("tools").hidden = false;
  byId("closer").onclick = () => zoomBy(2);
  byId("further").onclick = () => zoomBy(1 / 2);
  byId("all").onclick = () => { zoom = 1; x = y = 0; draw(); };
  plan.addEventListener("dblclick", event => zoomBy(2, pixelOf(event)));
  plan.addEventListener("wheel", event => {
    // Until the plan is clicked, the wheel scrolls the page past it.
    if (document.activeElement !== plan && !event.ctrlKey) return;
    event.preventDefault();
    zoomBy(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / (event.deltaMode ? 6 : 200))), pixelOf(event));
  }, { passive: false });
  plan.addEventListener("pointerdown", event => { held = event.button ? null : pixelOf(event); });
  addEventListener("pointerup", () => { held = null; });
  plan.addEventListener("pointermove", event => {
    const at = pixelOf(event), metres = pixels => pixels / zoom / pixelsPerMetre;
    if (held && event.buttons) {
      x += at.x - held.x;
      y += at.y - held.y;
      held = at;
      draw();
    }
    byId("cursor").textContent = `E ${(west + metres(at.x - x)).toFixed(0)}  N ${(north - metres(at.y - y)).toFixed(0)}`;
  });

  // Unfolds what a link leads to. If that is on the plan, it shows it and gives true.
  function follow(link) {
    const place = byId(link.slice(1)), folded = place && place.closest("details");
    if (folded) folded.open = true;
    if (!place || place === plan || !plan.contains(place)) return false;
    const halo = place.id.startsWith("mark") && byId(place.id.replace("mark", "halo"));
    plan.querySelectorAll(".chosen").forEach(own => own.classList.remove("chosen"));
    [place, halo].forEach(own => own && own.classList.add("chosen"));
    goTo(halo || place);
    plan.scrollIntoView({ block: "center" });
    return true;
  }
  document.addEventListener("click", event => {
    const link = event.target.closest("a[href^='#']");
    if (link && follow(link.getAttribute("href"))) event.preventDefault();
  });
  addEventListener("load", () => setTimeout(() => follow(location.hash)));
})();
