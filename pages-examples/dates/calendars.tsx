import type { ReactNode } from "react";
import { dashPage, dcc } from "tsdash";

const DAY = "2024-03-21";

function Demo({ title, children }: { title: string; children: ReactNode }) {
  return (
    <section aria-label={title}>
      <h2 style={{ marginTop: "1.25em" }}>{title}</h2>
      <div style={{ display: "flex", flexWrap: "wrap", gap: 8 }}>{children}</div>
    </section>
  );
}

export default dashPage({
  layout: (
    <main>
      <h1>Calendar options</h1>
      <Demo title="Vertical, with placeholders">
        <dcc.DatePickerSingle calendar_orientation="vertical" number_of_months_shown={2} placeholder="Any day" />
        <dcc.DatePickerRange
          calendar_orientation="vertical"
          start_date_placeholder_text="From"
          end_date_placeholder_text="Until"
        />
      </Demo>
      <Demo title="Clearable, in a portal">
        <dcc.DatePickerSingle clearable with_portal date={DAY} />
        <dcc.DatePickerRange clearable with_portal minimum_nights={5} start_date={DAY} />
      </Demo>
      <Demo title="Full screen, with large days">
        <dcc.DatePickerSingle with_full_screen_portal day_size={48} date={DAY} />
        <dcc.DatePickerRange with_full_screen_portal day_size={48} start_date={DAY} />
      </Demo>
      <Demo title="Right to left, from Wednesday">
        <dcc.DatePickerSingle is_RTL first_day_of_week={3} date={DAY} />
        <dcc.DatePickerRange is_RTL first_day_of_week={3} start_date={DAY} />
      </Demo>
      <Demo title="Days off, and staying open">
        <dcc.DatePickerSingle stay_open_on_select disabled_days={["2024-03-23", "2024-03-24"]} date={DAY} />
        <dcc.DatePickerRange stay_open_on_select disabled_days={["2024-03-23", "2024-03-24"]} start_date={DAY} />
      </Demo>
    </main>
  ),
});
