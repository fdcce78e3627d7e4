import { callback, dashPage, DataTable, html } from "tsdash";

interface Stop {
  id: number;
  country: string;
  city: string | null;
  transport: string | null;
}

const table = DataTable.id<Stop>("trip");
const summary = html.P.id("summary");

const CITIES: Record<string, string[]> = {
  CA: ["Montréal", "Toronto", "Vancouver"],
  JP: ["Kyoto", "Osaka", "Tokyo"],
  PT: ["Faro", "Lisbon", "Porto"],
};
const COUNTRIES = [
  { label: "Canada", value: "CA" },
  { label: "Japan", value: "JP" },
  { label: "Portugal", value: "PT" },
];

export default dashPage({
  layout: (
    <main>
      <h1>Dropdown cells</h1>
      <p>
        The country has one list for its column, the city a list for each country, and the transport one for each row.
      </p>
      <DataTable
        id={table}
        aria-label="Trip"
        editable
        data={[
          { id: 1, country: "CA", city: "Montréal", transport: "Train" },
          { id: 2, country: "PT", city: "Porto", transport: "Plane" },
          { id: 3, country: "JP", city: null, transport: null },
        ]}
        columns={[
          { id: "country", name: "Country", presentation: "dropdown" },
          { id: "city", name: "City", presentation: "dropdown" },
          { id: "transport", name: "Transport", presentation: "dropdown" },
        ]}
        style_cell={{ width: "33%" }}
        dropdown={{ country: { options: COUNTRIES, clearable: false } }}
        dropdown_conditional={Object.entries(CITIES).map(([country, options]) => ({
          if: { column_id: "city" as const, filter_query: `{country} = ${country}` },
          options,
        }))}
        dropdown_data={[
          { transport: { options: ["Bus", "Car", "Train"] } },
          { transport: { options: ["Plane", "Ship"] } },
          { transport: { options: ["Plane"] } },
        ]}
      />
      <html.P id={summary} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { data: table.data }, outputs: { data: table.data, text: summary.children } }, ({ data }) => {
      // A city goes when its country does.
      const stops = data.map((stop) =>
        CITIES[stop.country]?.includes(stop.city ?? "") ? stop : { ...stop, city: null },
      );
      return { data: stops, text: stops.map(({ country, city }) => `${city ?? "Somewhere"} (${country})`).join(" → ") };
    }),
  ],
});
