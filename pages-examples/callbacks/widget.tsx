import { callback, dashPage, dcc, defineWidget, html } from "tsdash";

// The widget's components are families, so each place where it stands has its own.
const price = dcc.Input.family<string, number>("price");
const quantity = dcc.Input.family<string, number>("quantity");
const amount = dcc.Store.family<string, number>("amount");
const shown = html.Output.family<string>("shown");

const OrderLine = defineWidget({
  name: "OrderLine",
  layout: ({ item, each }: { item: string; each: number }) => (
    <fieldset style={{ marginBlock: 12 }}>
      <legend>{item}</legend>
      <dcc.Input
        id={quantity.at(item)}
        aria-label={`Quantity of ${item}`}
        type="number"
        min={0}
        step={1}
        value={1}
      /> × <dcc.Input id={price.at(item)} aria-label={`Price of ${item}`} type="number" min={0} value={each} /> ={" "}
      <html.Output id={shown.at(item)} />
      <dcc.Store id={amount.at(item)} />
    </fieldset>
  ),
  callbacks: [
    callback(
      {
        inputs: { price: price.match.value, quantity: quantity.match.value },
        outputs: { amount: amount.match.data, shown: shown.match.children },
      },
      ({ price, quantity }) => {
        const amount = (price ?? 0) * (quantity ?? 0);
        return { amount, shown: amount.toFixed(2) };
      },
    ),
  ],
});

const total = html.P.id("total");

export default dashPage({
  layout: (
    <main>
      <h1>One widget, twice</h1>
      <OrderLine item="Coffee" each={3.2} />
      <OrderLine item="Cake" each={4.5} />
      <html.P id={total} />
    </main>
  ),
  callbacks: [
    OrderLine,
    callback({ inputs: { amounts: amount.all.data }, output: total.children }, ({ amounts }) => {
      return `Total: ${amounts.reduce<number>((sum, amount) => sum + (amount ?? 0), 0).toFixed(2)}`;
    }),
  ],
});
