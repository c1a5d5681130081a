"use strict";

// Ties the map, its legend, the details and the table together.
(() => {
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("data").textContent);
  const colouring = byId("colouring");
  const switches = {};
  // Streets and a base map show where people live, and shading would only hide them.
  const crowded = Boolean(data.tiles) || data.overlays.some(({ name }) => name === "streets");
  let selected = null;

  byId("atlas").hidden = byId("sites").hidden = false;
  const table = new SiteTable(byId("sites"), data);
  const map = new ZoneMap(byId("map"), data, {
    onHover: (index) => {
      map.mark("hover", index);
      showDetails(index === null ? selected : index);
    },
    onSelect: select,
    describe: (index) => {
      const measure = data.measures[colouring.value];
      const figure = measure ? [element("br", {}), `${measure.title}: ${measure.texts[index]}`] : [];
      return element("div", {}, element("b", {}, data.sites[index].label), ...figure);
    },
  });

  function select(index) {
    selected = index;
    map.mark("selection", index);
    table.select(index);
    showDetails(index);
  }

  function showDetails(index) {
    const details = byId("details");
    details.classList.toggle("selected", selected !== null);
    if (index === null) {
      details.replaceChildren(element("p", {}, "Point at a zone or tap it to see its figures."));
      return;
    }
    const figures = data.measures.flatMap(({ title, texts }) => [element("dt", {}, title), element("dd", {}, texts[index])]);
    details.replaceChildren(element("h3", {}, data.sites[index].label), element("dl", {}, ...figures));
  }

  function key(title, classes, layout) {
    const entries = classes.map(({ label, colour }) => {
      const swatch = element("i", {});
      swatch.style.background = colour;
      return element("li", {}, swatch, label);
    });
    return element("div", { class: layout }, element("h3", {}, title), element("ul", {}, ...entries));
  }

  function showLegend() {
    const measure = data.measures[colouring.value];
    const keys = [];
    if (measure) {
      const gaps = measure.classOf.some((band, i) => band < 0 && data.sites[i].rings.length);
      const noValue = gaps ? [{ label: "No value", colour: data.noValueColour }] : [];
      keys.push(key(measure.title, [...measure.classes, ...noValue], ""));
    } else {
      keys.push(element("div", {}, element("h3", {}, "Zones"), "Colours only tell neighbours apart."));
    }
    for (const name of ["demand", "unserved"].filter((layer) => switches[layer]?.checked)) {
      keys.push(key(`${data[name].title} per km²`, data[name].classes, "strip"));
    }
    if (switches.sites.checked) {
      const dot = (kind, title, shown) => shown && keys.push(element("div", {}, element("i", { class: `dot ${kind}` }), title));
      dot("", "Site", true);
      dot("closes", "Site that closes", data.sites.some((site) => site.closes));
      dot("idle", "Site without a zone", data.sites.some((site) => !site.rings.length && !site.closes));
    }
    keys.push(...data.overlays.filter(({ name }) => switches[name].checked).map(overlayKey));
    if (switches.veil.checked) keys.push(element("div", { class: "note" }, "Zones fade where there is no demand."));
    byId("legend").replaceChildren(...keys);
  }

  function showLayers() {
    Object.entries(switches).forEach(([name, box]) => map.show(name, box.checked));
    showLegend();
  }

  function colour() {
    const measure = data.measures[colouring.value];
    if (measure) map.paint((i) => measure.classes[measure.classOf[i]]?.colour ?? data.noValueColour);
    else map.paint((i) => data.sites[i].colour);
    // Shading would shift the colours away from their legend, so a scale starts without it.
    switches.demand.checked = !measure && !crowded;
    showLayers();
  }

  const titles = {
    demand: data.demand.title,
    unserved: data.unserved?.title,
    sites: "Sites",
    names: "Names",
    ...Object.fromEntries(data.overlays.map(({ name, title }) => [name, title])),
    tiles: data.tiles && "Base map",
    veil: "Fade empty land",
  };
  for (const [name, title] of Object.entries(titles).filter(([, text]) => text)) {
    switches[name] = element("input", { type: "checkbox", id: `show-${name}`, checked: "" });
    switches[name].addEventListener("change", showLayers);
    byId("layers").append(element("label", {}, switches[name], ` ${title}`));
  }
  switches.veil.checked = !data.tiles;
  colouring.append(new Option("Site", -1));
  data.measures.forEach((measure, i) => measure.classes && colouring.append(new Option(measure.title, i)));
  colouring.value = data.firstColouring;
  colouring.addEventListener("change", colour);
  byId("whole").addEventListener("click", () => map.showAll());

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-site]");
    if (!button) return;
    select(Number(button.dataset.site));
    map.showSite(selected);
    byId("atlas").scrollIntoView();
    byId("map").focus({ preventScroll: true });
  });

  let restoreView = null;
  addEventListener("beforeprint", () => {
    restoreView ??= map.resize(() => document.body.classList.add("printing"));
    table.setPrinting(true);
  });
  addEventListener("afterprint", () => {
    document.body.classList.remove("printing");
    restoreView?.();
    restoreView = null;
    table.setPrinting(false);
  });

  colour();
  showDetails(null);
})();
