import { callback, dashPage, html } from "tsdash";
import { Rating } from "../src/index.ts";

const rating = Rating.id("rating");
const answer = html.P.id("answer");

export default dashPage({
  layout: (
    <main>
      <h1>Demo</h1>
      <Rating id={rating} />
      <html.P id={answer} />
    </main>
  ),
  callbacks: [callback({ inputs: { stars: rating.value }, output: answer.children }, ({ stars }) => `Stars: ${stars}`)],
});
