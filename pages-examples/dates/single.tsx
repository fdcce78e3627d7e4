import { callback, dashPage, dcc, html } from "tsdash";

const day = dcc.DatePickerSingle.id("day");
const answer = html.P.id("answer");

// JavaScript reads "2017-08-25" as midnight in UTC, so that is the zone in which to write it out.
const inWords = new Intl.DateTimeFormat("en-US", { dateStyle: "full", timeZone: "UTC" });

export default dashPage({
  layout: (
    <main>
      <h1>Pick a day</h1>
      <p>
        <label htmlFor="day">A day from August 5, 1995 to September 19, 2017</label>
      </p>
      <dcc.DatePickerSingle
        id={day}
        date="2017-08-25"
        min_date_allowed="1995-08-05"
        max_date_allowed="2017-09-19"
        initial_visible_month="2017-08"
      />
      <html.P id={answer} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { date: day.date }, output: answer.children }, ({ date }) =>
      date ? `You chose ${inWords.format(new Date(date))}.` : "No day is chosen.",
    ),
  ],
});
