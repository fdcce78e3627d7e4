import { callback, dashPage, defineComponent, html } from "tsdash";
import { TextInputView } from "./views/text-input.tsx";

const TextInput = defineComponent({
  name: "TextInput",
  view: TextInputView,
  defaults: { value: "" },
  kinds: { label: "string", value: "string" },
  persisted: ["value"],
});

const phrase = TextInput.id("phrase");
const shout = html.P.id("shout");

export default dashPage({
  layout: (
    <main>
      <h1>A text input of your own</h1>
      <TextInput id={phrase} label="Phrase" value="hello" persistence persistence_type="url" />
      <html.P id={shout} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { phrase: phrase.value }, output: shout.children }, ({ phrase }) => phrase.toUpperCase()),
  ],
});
