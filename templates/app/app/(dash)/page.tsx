import { callback, dashPage, dcc, html } from "tsdash";
import { rate } from "./ids.ts";

export const metadata = { title: "Savings" };

const amount = dcc.Input.id<number>("amount");
const answer = html.P.id("answer");

export default dashPage({
  order: 1,
  layout: (
    <>
      <h1>Savings</h1>
      <label>
        Amount <dcc.Input id={amount} type="number" min={0} value={1000} />
      </label>
      <html.P id={answer} />
    </>
  ),
  callbacks: [
    callback({ inputs: { amount: amount.value, rate: rate.value }, output: answer.children }, ({ amount, rate }) => {
      if (amount === null) return "Enter an amount.";
      return `After ten years you have ${(amount * (1 + rate / 100) ** 10).toFixed(2)}.`;
    }),
  ],
});
