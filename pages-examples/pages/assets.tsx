import { dashPage, html } from "tsdash";

// Nothing here names the stylesheet or the script. Those in public/assets/ are included by themselves.
export default dashPage({
  layout: (
    <main>
      <h1>Assets</h1>
      <p className="asset-banner">This banner is styled by public/assets/example.css.</p>
      <p>
        <button data-asset-script>Ask the script</button>
      </p>
      <html.Img src="/assets/bars.svg" alt="Three bars" width={96} height={96} />
    </main>
  ),
});
