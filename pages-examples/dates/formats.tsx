import { dashPage, dcc } from "tsdash";

const DAY = "2024-03-21";

function Formats({ prop, formats }: { prop: "display_format" | "month_format"; formats: string[] }) {
  return formats.map((format) => (
    <section key={format}>
      <h3 style={{ marginTop: "1em" }}>
        <code>{`${prop}="${format}"`}</code>
      </h3>
      <div style={{ display: "flex", flexWrap: "wrap", gap: 8 }}>
        <dcc.DatePickerSingle {...{ [prop]: format }} aria-label={`${prop} ${format}`} date={DAY} />
        <dcc.DatePickerRange
          {...{ [prop]: format }}
          aria-label={`${prop} ${format}`}
          start_date={DAY}
          end_date_placeholder_text={format}
        />
      </div>
    </section>
  ));
}

export default dashPage({
  layout: (
    <main>
      <h1>Date formats</h1>
      <h2>In the field</h2>
      <p>A date is typed as it is shown. Callbacks get YYYY-MM-DD whatever the format.</p>
      <Formats prop="display_format" formats={["MMM Do, YY", "M-D-Y-Q", "MMMM Y, DD", "X", "x"]} />
      <h2>Above each month</h2>
      <p>Open a calendar to see its title.</p>
      <Formats prop="month_format" formats={["MMM Do, YY", "M-D-Y-Q", "MMMM Y", "X"]} />
    </main>
  ),
});
