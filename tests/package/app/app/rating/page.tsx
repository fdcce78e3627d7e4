import { redirect } from "next/navigation";
import { Rating } from "stars";
import { callback, dashPage, dcc, html } from "tsdash";

const rating = Rating.id("rating");
const location = dcc.Location.id("location");
const answer = html.P.id("answer");

export default dashPage({
  layout: (
    <main>
      <dcc.Location id={location} refresh={false} />
      <Rating id={rating} />
      <html.P id={answer} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { stars: rating.value }, state: { path: location.pathname }, output: answer.children },
      ({ stars, path }, { url }) => {
        if (stars === 1) throw new RangeError("Too few");
        if (stars === 2) redirect("/growth");
        return `${stars} stars at ${path} of ${url.pathname}`;
      },
    ),
    callback({ inputs: { stars: rating.value }, output: location.pathname }, ({ stars }) =>
      stars === 5 ? "/" : "/rating",
    ),
  ],
});
