import { callback, dashPage, DataTable, html, queryRows } from "tsdash";
import { FLIGHTS_CREDIT, loadFlights, type Flight } from "../data/flights.ts";

const table = DataTable.id<Flight>("flights");
const summary = html.P.id("summary");
const selection = html.P.id("selection");

export default dashPage({
  layout: (
    <main>
      <h1>On the server</h1>
      <p>
        The browser holds one page of 200,000 flights. Try <code>&gt; 120</code> as the delay. The address keeps the
        filter, the sort and the page.
      </p>
      <DataTable
        id={table}
        aria-label="Flights"
        columns={[
          { id: "id", name: "Flight", type: "numeric" },
          { id: "departure", name: "Departure", type: "text" },
          { id: "distance", name: "Distance (miles)", type: "numeric", format: { specifier: "," } },
          { id: "delay", name: "Delay (minutes)", type: "numeric", format: { specifier: "+," } },
        ]}
        filter_action="custom"
        sort_action="custom"
        sort_mode="multi"
        page_action="custom"
        page_size={12}
        row_selectable="multi"
        persistence
        persistence_type="url"
        persisted_props={["filter_query", "sort_by", "page_current"]}
      />
      <html.P id={summary} />
      <html.P id={selection} />
      <small>{FLIGHTS_CREDIT}</small>
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: {
          filter_query: table.filter_query,
          sort_by: table.sort_by,
          page_current: table.page_current,
          page_size: table.page_size,
        },
        outputs: { data: table.data, page_count: table.page_count, text: summary.children },
      },
      async (query) => {
        // The browser names the size, so the server sets the limit.
        const page_size = Math.min(query.page_size, 100);
        const { data, page_count, row_count } = queryRows(await loadFlights(), { ...query, page_size });
        return { data, page_count, text: `${row_count.toLocaleString("en-US")} flights match.` };
      },
    ),
    callback(
      { inputs: { ids: table.selected_row_ids }, output: selection.children },
      ({ ids }) => `Selected on all pages: ${ids.join(", ") || "none"}.`,
    ),
  ],
});
