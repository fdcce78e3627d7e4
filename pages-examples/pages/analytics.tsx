import { dashLayout, dcc, listPages } from "tsdash";
import { GAPMINDER_CREDIT, REGIONS } from "../data/gapminder.ts";
import "./analytics/analytics.css";
import { HOME, location, region, year } from "./analytics/filters.ts";

const inLink = { persistence: true, persistence_type: "url" } as const;

export default dashLayout({
  layout: ({ children }) => (
    <main className="analytics">
      <nav aria-label="Pages">
        <strong>World health</strong>
        {listPages(HOME).map(({ path, title }) => (
          <dcc.Link key={path} href={path}>
            {title}
          </dcc.Link>
        ))}
      </nav>
      <div className="analytics-filters">
        <dcc.Dropdown id={region} aria-label="Region" placeholder="All regions" options={REGIONS} {...inLink} />
        <dcc.Slider id={year} aria-label="Year" min={1955} max={2005} step={5} value={2005} {...inLink} />
      </div>
      <dcc.Location id={location} refresh={false} />
      {children}
      <small>{GAPMINDER_CREDIT}</small>
    </main>
  ),
});
