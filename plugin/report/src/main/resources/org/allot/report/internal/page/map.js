"use strict";

/** The zones, sites and demand on a Leaflet map whose coordinates are metres. It reports sites by their index. */
class ZoneMap {
  constructor(container, data, { onHover, onSelect, describe }) {
    this.data = data;
    this.map = L.map(container, {
      crs: data.tiles ? tileCrs(data.tiles.world) : L.CRS.Simple,
      minZoom: -30, fadeAnimation: false, zoomSnap: 0, attributionControl: false, scrollWheelZoom: false,
    });
    this.whole = ZoneMap.box(data.view).pad(0.015);
    this.showAll();
    this.map.setMinZoom(this.map.getZoom() - 3).setMaxZoom(this.map.getZoom() + 11);
    L.control.scale({ imperial: false, maxWidth: 140 }).addTo(this.map);

    // The zones' canvas lies at 400 and alone takes the pointer. It hides the served part of a half-served cell.
    const panes = { unserved: 390, veil: 410, demand: 420, overlays: 425, sites: 430, highlight: 440 };
    Object.entries(panes).forEach(([name, zIndex]) => {
      Object.assign(this.map.createPane(name).style, { zIndex, pointerEvents: "none" });
    });
    const renderer = L.canvas();
    this.shapes = data.sites.map((site) => site.rings.map((ring) => this.decode(ring)));
    const positionOf = ({ x, y }) => L.latLng(y * data.step, x * data.step);
    this.positions = data.sites.map(positionOf);
    this.zones = this.shapes.map((rings, index) => L.polygon(rings, { renderer, index, smoothFactor: 0.25 }));
    this.sizes = ZoneMap.sizes(this.zones);
    const dotRenderer = L.canvas({ pane: "sites" });
    this.dots = this.positions.map((position, i) => L.circleMarker(position, {
      renderer: dotRenderer, interactive: false, fillOpacity: 1,
      ...ZoneMap.dotColours(data.sites[i]),
    }));
    this.fitSymbols();
    const rank = (i) => (data.sites[i].closes ? Number.MAX_VALUE : this.shapes[i].length && this.sizes[i]);
    const largestFirst = [...data.sites.keys()].sort((a, b) => rank(b) - rank(a)).map((i) => data.sites[i]);
    const named = (places, kind) => places.map((place) => ({ name: place.name, position: positionOf(place), kind }));
    this.labels = new MapLabels(this.map, [...named(largestFirst, "site"), ...named(data.districts, "district")]);
    this.layers = { sites: L.layerGroup(this.dots) };
    const overlayRenderer = L.canvas({ pane: "overlays" });
    for (const overlay of data.overlays) {
      this.layers[overlay.name] = overlayLayer(overlay, (line) => this.decode(line), overlayRenderer);
    }
    if (data.tiles) this.layers.tiles = L.tileLayer(data.tiles.url, { maxNativeZoom: 18, maxZoom: 30 });
    for (const name of ["veil", "demand", "unserved"].filter((key) => data[key])) {
      this.layers[name] = L.imageOverlay(data[name].url, ZoneMap.box(data[name].bounds), {
        pane: name, className: name, alt: data[name].title ?? "",
      });
    }
    this.marks = { hover: L.layerGroup().addTo(this.map), selection: L.layerGroup().addTo(this.map) };
    this.listen(L.featureGroup(this.zones.filter((zone) => !zone.isEmpty())).addTo(this.map), onHover, onSelect, describe);
  }

  static dotColours({ rings, closes }) {
    if (closes) return { color: "#fff", fillColor: "#b2182b" };
    return rings.length ? { color: "#fff", fillColor: "#1b232b" } : { color: "#1b232b", fillColor: "#fff" };
  }

  static box([west, south, east, north]) {
    return L.latLngBounds([south, west], [north, east]);
  }

  /** Each zone's width in metres, capped: a zone that runs out to sea has its site among small ones all the same. */
  static sizes(zones) {
    const width = (box) => Math.sqrt((box.getEast() - box.getWest()) * (box.getNorth() - box.getSouth()));
    const sizes = zones.map((zone) => (zone.isEmpty() ? Infinity : width(zone.getBounds())));
    const drawn = sizes.filter(Number.isFinite).sort((a, b) => a - b);
    const cap = 3 * (drawn[drawn.length >> 1] ?? Infinity);
    return sizes.map((size) => Math.min(size, cap));
  }

  decode(steps) {
    const ring = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      x += steps[i];
      y += steps[i + 1];
      ring.push(L.latLng(y * this.data.step, x * this.data.step));
    }
    return ring;
  }

  listen(zones, onHover, onSelect, describe) {
    const tooltip = L.tooltip({ direction: "top", offset: [0, -8] });
    zones.on("mouseover", (event) => {
      const index = event.propagatedFrom.options.index;
      this.map.openTooltip(tooltip.setContent(describe(index)).setLatLng(event.latlng));
      onHover(index);
    });
    zones.on("mousemove", (event) => tooltip.setLatLng(event.latlng));
    zones.on("mouseout", () => {
      tooltip.close();
      onHover(null);
    });
    this.map.on("click", (event) => onSelect(this.zoneAt(event.latlng)));
    this.map.on("keydown", ({ originalEvent: { key, target } }) => {
      if (key === "Enter" && target === this.map.getContainer()) onSelect(this.zoneAt(this.map.getCenter()));
      if (key === "Escape") onSelect(null);
    });
    // The wheel scrolls the page until the reader turns to the map.
    this.map.on("focus", () => this.map.scrollWheelZoom.enable());
    this.map.on("blur", () => this.map.scrollWheelZoom.disable());
    this.map.on("zoomend", () => this.fitSymbols());
  }

  /** The zone round a point, by the even-odd rule, or null. */
  zoneAt({ lat: y, lng: x }) {
    const index = this.shapes.findIndex((rings) => {
      let inside = false;
      for (const ring of rings) {
        ring.forEach((a, i) => {
          const b = ring[(i + 1) % ring.length];
          if (a.lat > y !== b.lat > y && x < a.lng + ((y - a.lat) / (b.lat - a.lat)) * (b.lng - a.lng)) inside = !inside;
        });
      }
      return inside;
    });
    return index < 0 ? null : index;
  }

  /** Dots and borders shrink with their zone, so that thousands of zones are still a map and not a blot. */
  fitSymbols() {
    const [origin, far] = [0, 1e6].map((x) => this.map.project([0, x]).x);
    const pixelsPerMetre = (far - origin) / 1e6;
    this.sizes.forEach((size, i) => {
      const pixels = size * pixelsPerMetre;
      this.zones[i].setStyle({ weight: Math.min(0.9, pixels / 45), opacity: 0.8 });
      this.dots[i].setStyle({ radius: Math.min(4, pixels / 9), weight: 1, stroke: pixels > 18, fill: pixels > 9 });
    });
    // Small cells of demand are blended, larger ones drawn as squares, and huge ones paled so as not to drown the zones.
    const { bounds, columns } = this.data.demand;
    const cell = (pixelsPerMetre * (bounds[2] - bounds[0])) / columns;
    this.map.getContainer().classList.toggle("far", cell * devicePixelRatio < 1.5);
    this.map.getContainer().classList.toggle("near", cell > 40);
  }

  paint(colourOf) {
    this.zones.forEach((zone, i) => {
      const fillColor = colourOf(i);
      // Green carries most of a colour's lightness.
      const dark = parseInt(fillColor.slice(3, 5), 16) < 128;
      zone.setStyle({ fillColor, fillOpacity: 1, color: dark ? "#c9d3dc" : "#2b3640" });
    });
  }

  show(layer, visible) {
    if (layer === "tiles") this.map.getContainer().classList.toggle("tiled", visible);
    if (layer === "districts") this.labels.show("district", visible);
    if (layer === "names") this.labels.show("site", visible);
    else if (visible) this.layers[layer].addTo(this.map);
    else this.layers[layer].remove();
  }

  /** Outlines a zone and rings its site, which may lie outside the zone's demand. Null clears the mark. */
  mark(kind, index) {
    const group = this.marks[kind].clearLayers();
    if (index === null) return;
    const style = { pane: "highlight", interactive: false, smoothFactor: 0.25 };
    const weight = kind === "selection" ? 3 : 2;
    if (this.shapes[index].length) {
      group.addLayer(L.polygon(this.shapes[index], { ...style, fill: false, color: "#fff", weight: weight + 3 }));
      group.addLayer(L.polygon(this.shapes[index], { ...style, fill: false, color: "#000", weight }));
    }
    group.addLayer(L.circleMarker(this.positions[index], {
      ...style, radius: 6, color: "#000", weight: 2, fillColor: "#fff", fillOpacity: 1,
    }));
  }

  showAll() {
    this.map.fitBounds(this.whole, { animate: false });
  }

  showSite(index) {
    const bounds = L.latLngBounds([this.positions[index], ...this.shapes[index].flat()]);
    if (this.shapes[index].length) this.map.fitBounds(bounds.pad(1), { animate: false });
    else this.map.setView(this.positions[index], this.map.getBoundsZoom(this.whole) + 2, { animate: false });
  }

  /** Changes the map's size and keeps what was in view. Returns what puts the view back after a change back. */
  resize(change) {
    const [centre, zoom, view] = [this.map.getCenter(), this.map.getZoom(), this.map.getBounds()];
    change();
    this.map.invalidateSize({ animate: false });
    if (view.pad(0.01).contains(this.whole)) this.showAll();
    else this.map.fitBounds(view, { animate: false });
    return () => this.map.invalidateSize({ animate: false }).setView(centre, zoom, { animate: false });
  }
}
