import Link from "next/link";
import { callback, dashPage, dcc, html } from "tsdash";

const location = dcc.Location.id("location");
const next = html.Button.id("next");
const query = html.P.id("query");
const fragment = html.P.id("fragment");

export default dashPage({
  layout: (
    <main>
      <h1>The address</h1>
      <dcc.Location id={location} refresh={false} />
      <p style={{ display: "flex", alignItems: "center", gap: 16 }}>
        <html.Button id={next}>Next page number</html.Button>
        <a href="#plain">A plain link</a>
        <Link href="#router">A Next.js link</Link>
      </p>
      <html.P id={query} />
      <html.P id={fragment} />
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { clicks: next.n_clicks },
        state: { search: location.search },
        output: location.search,
        preventInitialCall: true,
      },
      ({ search }) => {
        const page = Number(new URLSearchParams(search).get("page")) || 1;
        return `?page=${page + 1}`;
      },
    ),
    callback(
      { inputs: { search: location.search }, output: query.children },
      ({ search }) => `The query is ${search || "empty"}.`,
    ),
    // A browser never sends the hash, so this one starts once the page has loaded.
    callback(
      { inputs: { hash: location.hash }, output: fragment.children },
      ({ hash }) => `The hash is ${hash || "empty"}.`,
    ),
  ],
});
