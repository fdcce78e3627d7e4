import { callback, dashPage, dcc, html, noUpdate, optional } from "tsdash";

const locate = html.Button.id("locate");
const holder = html.Div.id("holder");
const device = dcc.Geolocation.id("device");
const place = html.P.id("place");

export default dashPage({
  layout: (
    <main>
      <h1>Where am I?</h1>
      <p>Your browser asks before it tells. The position goes to this page's callback, which keeps nothing.</p>
      <html.Button id={locate}>Find my position</html.Button>
      <html.Div id={holder} />
      <html.P id={place} aria-live="polite" />
    </main>
  ),
  callbacks: [
    // A Geolocation asks as soon as it appears, so the first click inserts it. Later clicks ask again.
    callback(
      {
        inputs: { clicks: locate.n_clicks },
        state: { present: optional(device.update_now) },
        output: holder.children,
        preventInitialCall: true,
      },
      ({ present }, { setProps }) => {
        if (present === null) return <dcc.Geolocation id={device} timeout={20_000} />;
        setProps(device, { update_now: true });
        return noUpdate;
      },
    ),
    callback(
      {
        inputs: { position: device.position, error: device.position_error, when: device.local_date },
        output: place.children,
      },
      ({ position, error, when }) => {
        if (error) return error.code === 1 ? "You chose not to share your position." : `No position: ${error.message}`;
        if (!position) return "Waiting for the browser…";
        const { lat, lon, accuracy } = position;
        return `${lat.toFixed(4)}°, ${lon.toFixed(4)}°, to within ${Math.round(accuracy)} m, on ${when ?? ""}`;
      },
    ),
  ],
});
