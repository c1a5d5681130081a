"use strict";

/** How each kind of overlay is drawn. The server sends its shapes as parts: areas, lines, and busy streets. */
const OVERLAYS = {
  changes: { color: "#b2182b", weight: 0.8, fillOpacity: 0.8, hatched: true },
  streets: { color: "#4b5560", weight: 0.5, opacity: 0.7, note: "wider where more pass" },
  roads: { color: "#6b3d10", weight: 1.3 },
  barriers: { color: "#0a5fb4", weight: 2.5, fillOpacity: 0.55 },
  districts: { color: "#6a1b9a", weight: 1.8, dashArray: "6 4" },
  area: { color: "#1b232b", weight: 1.8 },
};

function overlayLayer(overlay, decode, renderer) {
  const style = { ...OVERLAYS[overlay.name], renderer, interactive: false };
  if (style.hatched) style.fillColor = hatching(style.color);
  const lines = (part, times) => L.polyline((overlay[part] ?? []).map(decode), { ...style, weight: times * style.weight });
  const areas = style.fillOpacity
    ? L.polygon((overlay.areas ?? []).map(decode), { ...style, weight: 0.8 })
    : lines("areas", 1);
  return L.layerGroup([areas, lines("lines", 1), lines("busy", 2.2), lines("busiest", 4.5)].filter((l) => !l.isEmpty()));
}

/** Stripes leave a zone's colour to be seen, which a tint would turn into another zone's. */
function hatching(colour) {
  const tile = element("canvas", { width: 5, height: 5 }).getContext("2d");
  tile.fillStyle = colour;
  for (let i = 0; i < 5; i++) tile.fillRect(i, 4 - i, 1, 1);
  return tile.createPattern(tile.canvas, "repeat");
}

/** The overlay's entry in the legend. */
function overlayKey({ name, title }) {
  const { color, weight, dashArray, hatched, note } = OVERLAYS[name];
  const swatch = element("i", { class: hatched ? "" : "stroke" });
  if (hatched) swatch.style.background = `repeating-linear-gradient(135deg, ${color} 0 1px, #fff 1px 4px)`;
  else swatch.style.borderTop = `${Math.ceil(weight)}px ${dashArray ? "dashed" : "solid"} ${color}`;
  return element("div", { class: "line" }, swatch, note ? `${title}, ${note}` : title);
}

/** Lays the tiles' square world on coordinates that are metres at the map's middle. */
function tileCrs(world) {
  const stretch = (y) => Math.cosh((2 * Math.PI * y) / world);
  return L.extend({}, L.CRS.Simple, {
    transformation: L.transformation(256 / world, 128, -256 / world, 128),
    wrapLng: [-world / 2, world / 2],
    distance: (a, b) => (L.CRS.Simple.distance(a, b) * 40075017) / world / stretch(a.lat),
  });
}
