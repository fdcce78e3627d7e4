import { callback, dashPage, dcc, html } from "tsdash";

const size = dcc.RadioItems.id<number>("size");
const delivery = dcc.RadioItems.id<boolean>("delivery");
const toppings = dcc.Checklist.id<string[]>("toppings");
const extras = dcc.Checklist.id<string[]>("extras");
const order = html.P.id("order");

export default dashPage({
  layout: (
    <main>
      <h1>RadioItems and Checklist</h1>
      <h2>One below the other</h2>
      <div style={{ display: "flex", gap: "3rem" }}>
        <dcc.RadioItems
          id={size}
          aria-label="Size"
          options={[
            { label: "Small", value: 24 },
            { label: "Medium", value: 30 },
            { label: "Large", value: 36 },
            { label: "Family", value: 45, disabled: true, title: "Only at weekends" },
          ]}
          value={30}
        />
        <dcc.Checklist id={toppings} aria-label="Toppings" options={["Olives", "Capers", "Basil"]} value={["Basil"]} />
      </div>
      <h2>Side by side</h2>
      <dcc.RadioItems
        id={delivery}
        aria-label="Delivery"
        options={[
          { label: "Collect", value: false },
          { label: "Deliver", value: true },
        ]}
        value={false}
        inline
      />
      <dcc.Checklist
        id={extras}
        aria-label="Extras"
        options={{ oil: "Chilli oil", napkins: "Napkins" }}
        labelStyle={{ display: "inline-flex" }}
      />
      <html.P id={order} />
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { size: size.value, delivery: delivery.value, toppings: toppings.value, extras: extras.value },
        output: order.children,
      },
      ({ size, delivery, toppings, extras }) =>
        `A ${size ?? 30} cm pizza with ${[...toppings, ...extras].join(", ").toLowerCase() || "nothing on it"}, ${delivery ? "delivered" : "to collect"}.`,
    ),
  ],
});
