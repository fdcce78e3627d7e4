import { callback, dashPage, dcc, html } from "tsdash";

const town = dcc.Input.id<string>("town");
const country = dcc.Input.id<string>("country");
const address = html.P.id("address");

const code = dcc.Input.id<string>("code");
const lookup = html.P.id("lookup");

const query = dcc.Input.id<string>("query");
const searched = html.P.id("searched");

const litres = dcc.Input.id<number>("litres");
const gallons = html.P.id("gallons");

const note = dcc.Textarea.id("note");
const words = html.P.id("words");

export default dashPage({
  layout: (
    <main>
      <h1>Input and Textarea</h1>
      <h2>At every key</h2>
      <dcc.Input id={town} value="Tromsø" aria-label="Town" />{" "}
      <dcc.Input id={country} value="Norway" aria-label="Country" />
      <html.P id={address} />
      <h2>On Enter, or on leaving the field</h2>
      <dcc.Input id={code} placeholder="Booking code" aria-label="Booking code" />
      <html.P id={lookup} />
      <h2>After half a second without typing</h2>
      <dcc.Input id={query} type="search" debounce={0.5} aria-label="Search" />
      <html.P id={searched} />
      <h2>A number</h2>
      <label>
        Litres, from 0 to 100 <dcc.Input id={litres} type="number" value={2.5} min={0} max={100} step={0.1} />
      </label>
      <html.P id={gallons} />
      <h2>Several lines</h2>
      <dcc.Textarea
        id={note}
        value="Leave the parcel by the door."
        rows={3}
        style={{ width: "100%" }}
        aria-label="Note"
      />
      <html.P id={words} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { town: town.value, country: country.value }, output: address.children },
      ({ town, country }) => `Deliver to ${town ?? ""}, ${country ?? ""}.`,
    ),
    callback(
      { inputs: { enters: code.n_submit, blurs: code.n_blur }, state: { code: code.value }, output: lookup.children },
      ({ code }) => (code ? `Looking up ${code}.` : "No code yet."),
    ),
    callback({ inputs: { query: query.value }, output: searched.children }, ({ query }) =>
      query ? `Searching for "${query}".` : "Nothing to search for.",
    ),
    callback({ inputs: { litres: litres.value }, output: gallons.children }, ({ litres }) =>
      litres === null ? "Enter a number from 0 to 100, in tenths." : `${(litres / 3.785411784).toFixed(2)} US gallons`,
    ),
    callback(
      { inputs: { note: note.value }, output: words.children },
      ({ note }) => `Words: ${note?.match(/\S+/g)?.length ?? 0}`,
    ),
  ],
});
