import { withDash } from "tsdash/next";

export default withDash({ basePath: process.env.BASE_PATH, distDir: process.env.DIST_DIR, agentRules: false });
