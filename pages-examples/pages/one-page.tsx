import { notFound, redirect } from "next/navigation";
import { callback, dashPage, dcc, html } from "tsdash";

// The route is one-page/[[...path]], so every path below it comes here.
const HOME = "/examples/pages/one-page";

const location = dcc.Location.id("location");
const name = dcc.Input.id<string>("name");
const content = html.Div.id("content");
const size = dcc.Slider.id("size");
const square = html.P.id("square");

export default dashPage({
  layout: (
    <main>
      <h1>One page for every path</h1>
      <dcc.Location id={location} />
      <p style={{ display: "flex", gap: 16 }}>
        <dcc.Link href={HOME}>Start</dcc.Link>
        <dcc.Link href={`${HOME}/squares`}>Squares</dcc.Link>
        <dcc.Link href={`${HOME}/old`}>An old link</dcc.Link>
        <dcc.Link href={`${HOME}/nowhere`}>A broken link</dcc.Link>
      </p>
      <dcc.Input id={name} aria-label="Your name" placeholder="This stays as you move" />
      <html.Div id={content} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { path: location.pathname }, output: content.children }, ({ path }) => {
      if (path === HOME) return <h2>Start</h2>;
      if (path === `${HOME}/old`) redirect(`${HOME}/squares`);
      if (path !== `${HOME}/squares`) notFound();
      return (
        <>
          <h2>Squares</h2>
          <dcc.Slider id={size} aria-label="Side" min={1} max={10} step={1} value={3} />
          <html.P id={square} />
        </>
      );
    }),
    // This one sleeps until its components are on the page.
    callback({ inputs: { size: size.value }, output: square.children }, ({ size }) => `${size}² = ${size ** 2}`),
  ],
});
