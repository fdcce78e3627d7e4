import { dashLayout, dcc, listPages } from "tsdash";
import { rate } from "./ids.ts";

export default dashLayout({
  layout: ({ children }) => (
    <main>
      <nav style={{ display: "flex", gap: 16, marginBlockEnd: 24 }}>
        {listPages().map(({ path, title }) => (
          <dcc.Link key={path} href={path}>
            {title}
          </dcc.Link>
        ))}
      </nav>
      <label htmlFor="rate">Interest, in percent a year</label>
      <dcc.Slider id={rate} min={1} max={10} step={1} value={5} persistence persistence_type="url" />
      {children}
    </main>
  ),
});
