import { withDash } from "tsdash/next";

export default withDash({});
