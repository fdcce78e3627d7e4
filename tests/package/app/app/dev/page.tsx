import { callback, dashPage, dcc, html } from "tsdash";

const text = dcc.Input.id<string>("text");
const big = dcc.Store.id("big");
const answer = html.P.id("answer");
const mistakes: object = { values: ["a"], inline: "yes" };

export default dashPage({
  layout: (
    <>
      <h1>Before</h1>
      <dcc.Input id={text} value="start" />
      <dcc.Checklist id="old" options={["a"]} {...mistakes} />
      <dcc.Store id={big} data={"x".repeat(300_000)} />
      <html.P id={answer} />
    </>
  ),
  callbacks: [
    callback(
      { name: "greet", inputs: { text: text.value }, state: { big: big.data }, output: answer.children },
      ({ text }) => {
        if (text === "fail") throw new Error("Failed on purpose");
        return `Hello, ${text}`;
      },
    ),
  ],
});
