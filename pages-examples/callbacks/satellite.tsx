import { degreesLat, degreesLong, eciToGeodetic, gstime, json2satrec, propagate } from "satellite.js";
import { callback, dashPage, dcc, html } from "tsdash";

const timer = dcc.Interval.id("timer");
const map = dcc.Graph.id("map");
const position = html.P.id("position");

/** An imaginary satellite, at the height and inclination of the International Space Station. */
const satellite = json2satrec({
  OBJECT_NAME: "Example",
  OBJECT_ID: "Example",
  NORAD_CAT_ID: 99999,
  ELEMENT_SET_NO: 1,
  EPOCH: "2026-01-01T00:00:00",
  MEAN_MOTION: 15.5,
  ECCENTRICITY: 0.0005,
  INCLINATION: 51.64,
  RA_OF_ASC_NODE: 0,
  ARG_OF_PERICENTER: 0,
  MEAN_ANOMALY: 0,
  BSTAR: 0,
  MEAN_MOTION_DOT: 0,
  MEAN_MOTION_DDOT: 0,
});

function locate(time: Date) {
  const state = propagate(satellite, time);
  if (!state) throw new Error(`The orbit has no position at ${time.toISOString()}.`);
  const { latitude, longitude, height } = eciToGeodetic(state.position, gstime(time));
  return { lat: degreesLat(latitude), lon: degreesLong(longitude), height };
}

export default dashPage({
  layout: (
    <main>
      <h1>A satellite, live</h1>
      <html.P id={position} style={{ fontVariantNumeric: "tabular-nums" }} />
      <dcc.Graph id={map} />
      <dcc.Interval id={timer} interval={1000} />
      <small>
        An imaginary satellite in an orbit like the International Space Station’s, computed with satellite.js.
      </small>
    </main>
  ),
  callbacks: [
    callback({ inputs: { tick: timer.n_intervals }, outputs: { position: position.children, map: map.figure } }, () => {
      const now = locate(new Date());
      const track = Array.from({ length: 90 }, (_, minutes) => locate(new Date(Date.now() - minutes * 60_000)));
      return {
        position: `Latitude ${now.lat.toFixed(2)}°, longitude ${now.lon.toFixed(2)}°, ${now.height.toFixed(1)} km up`,
        map: {
          data: [
            {
              type: "scattergeo",
              mode: "lines",
              name: "Last 90 minutes",
              lat: track.map(({ lat }) => lat),
              lon: track.map(({ lon }) => lon),
            },
            { type: "scattergeo", mode: "markers", name: "Now", lat: [now.lat], lon: [now.lon], marker: { size: 12 } },
          ],
          // With the same uirevision, a new figure keeps the user's zoom.
          layout: { uirevision: "keep", geo: { projection: { type: "natural earth" } }, legend: { orientation: "h" } },
        },
      };
    }),
  ],
});
