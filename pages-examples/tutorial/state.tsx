import { callback, dashPage, dcc, html } from "tsdash";

const amount = dcc.Input.id<number>("amount");
const years = dcc.Input.id<number>("years");
const calculate = html.Button.id("calculate");
const answer = html.P.id("answer");

export default dashPage({
  layout: (
    <main>
      <h1>State</h1>
      <p>Typing changes nothing until you press the button.</p>
      <div style={{ display: "flex", flexWrap: "wrap", alignItems: "end", gap: "1rem" }}>
        <label style={{ display: "grid" }}>
          Amount
          <dcc.Input id={amount} type="number" min={0} value={1000} />
        </label>
        <label style={{ display: "grid" }}>
          Years
          <dcc.Input id={years} type="number" min={0} max={100} value={10} />
        </label>
        <html.Button id={calculate}>Calculate</html.Button>
      </div>
      <html.P id={answer} role="status" />
    </main>
  ),
  callbacks: [
    callback(
      {
        // An input runs the callback when it changes. State is only read.
        inputs: { clicks: calculate.n_clicks },
        state: { amount: amount.value, years: years.value },
        output: answer.children,
      },
      ({ amount, years }) => {
        // A number field that is empty or out of range is null.
        if (amount === null || years === null) return "Enter an amount, and from 0 to 100 years.";
        return `At 5% a year, ${amount} grows to ${(amount * 1.05 ** years).toFixed(2)} in ${years} years.`;
      },
    ),
  ],
});
