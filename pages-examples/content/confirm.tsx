import { callback, dashPage, dcc, html } from "tsdash";

const restart = html.Button.id("restart");
const question = dcc.ConfirmDialog.id("question");
const restarts = html.P.id("restarts");
const remove = dcc.ConfirmDialogProvider.id("remove");
const removals = html.P.id("removals");

export default dashPage({
  layout: (
    <main>
      <h1>Ask first</h1>

      <h2>From a callback</h2>
      <html.Button id={restart}>Restart the import</html.Button>
      <dcc.ConfirmDialog id={question} />
      <html.P id={restarts} aria-live="polite" />

      <h2>Around a button</h2>
      <dcc.ConfirmDialogProvider id={remove} message="Delete the report? This cannot be undone.">
        <button>Delete the report</button>
      </dcc.ConfirmDialogProvider>
      <html.P id={removals} aria-live="polite" />
    </main>
  ),
  callbacks: [
    callback(
      {
        inputs: { clicks: restart.n_clicks },
        state: { done: question.submit_n_clicks },
        outputs: { displayed: question.displayed, message: question.message },
        preventInitialCall: true,
      },
      ({ done }) => ({ displayed: true, message: done > 0 ? "Restart it once more?" : "Restart the import?" }),
    ),
    callback(
      { inputs: { yes: question.submit_n_clicks, no: question.cancel_n_clicks }, output: restarts.children },
      ({ yes, no }) => `Restarted: ${yes}. Cancelled: ${no}.`,
    ),
    callback(
      { inputs: { yes: remove.submit_n_clicks, no: remove.cancel_n_clicks }, output: removals.children },
      ({ yes, no }) => `Deleted: ${yes}. Kept: ${no}.`,
    ),
  ],
});
