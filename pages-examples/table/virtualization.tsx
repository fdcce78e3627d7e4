import { callback, dashPage, DataTable, html } from "tsdash";
import { FLIGHTS_CREDIT, loadFlights, type Flight } from "../data/flights.ts";

const table = DataTable.id<Flight>("flights");
const summary = html.P.id("summary");

export default dashPage({
  layout: async () => (
    <main>
      <h1>Virtualization</h1>
      <p>All 100,000 rows are in the browser, which sorts and filters them, and draws only those in view.</p>
      <DataTable
        id={table}
        aria-label="Flights"
        data={(await loadFlights()).slice(0, 100_000)}
        columns={[
          { id: "id", name: "Flight" },
          { id: "departure", name: "Departure" },
          { id: "distance", name: "Distance (miles)", format: { specifier: "," } },
          { id: "delay", name: "Delay (minutes)", format: { specifier: "+," } },
        ]}
        virtualization
        page_action="none"
        fixed_rows={{ headers: true }}
        sort_action="native"
        filter_action="native"
        style_data_conditional={[
          { if: { filter_query: "{delay} >= 60", column_id: "delay" }, color: "var(--dash-danger)" },
        ]}
      />
      <html.P id={summary} />
      <small>{FLIGHTS_CREDIT}</small>
    </main>
  ),
  callbacks: [
    // It reads one cell, so no row is ever sent back to the server.
    callback({ inputs: { cell: table.active_cell }, output: summary.children }, ({ cell }) =>
      cell ? `Flight ${cell.row_id ?? ""}, column ${cell.column_id}.` : "Click a cell.",
    ),
  ],
});
