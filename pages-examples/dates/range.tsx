import { callback, dashPage, dcc, html } from "tsdash";

const period = dcc.DatePickerRange.id("period");
const answer = html.P.id("answer");
const stay = dcc.DatePickerRange.id("stay");
const nights = html.P.id("nights");

export default dashPage({
  layout: (
    <main>
      <h1>Pick a range</h1>

      <h2>Each date as it is chosen</h2>
      <dcc.DatePickerRange
        id={period}
        aria-label="Period"
        end_date="2017-08-25"
        min_date_allowed="1995-08-05"
        max_date_allowed="2017-09-19"
        initial_visible_month="2017-08"
        minimum_nights={0}
      />
      <html.P id={answer} />

      <h2>Both dates together, kept in the link</h2>
      <dcc.DatePickerRange
        id={stay}
        aria-label="Stay"
        start_date_placeholder_text="Check-in"
        end_date_placeholder_text="Check-out"
        updatemode="bothdates"
        minimum_nights={2}
        clearable
        persistence
        persistence_type="url"
      />
      <html.P id={nights} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { start: period.start_date, end: period.end_date }, output: answer.children },
      ({ start, end }) => `Start: ${start ?? "not chosen"}. End: ${end ?? "not chosen"}.`,
    ),
    callback({ inputs: { start: stay.start_date, end: stay.end_date }, output: nights.children }, ({ start, end }) =>
      start && end ? `${(Date.parse(end) - Date.parse(start)) / 86_400_000} nights.` : "Choose two nights or more.",
    ),
  ],
});
